import type { Problem } from "../protocol.js";
import { say, store } from "./store.js";

/** The server understood, and said no. Any other failure means that it is not there. */
export class Refused extends Error {
  readonly problems: readonly Problem[];

  constructor(problems: readonly Problem[]) {
    super(problems.map(({ message }) => message).join("\n"));
    this.problems = problems;
  }
}

export function addressOf(route: string, rest = "", file: string = store.file): string {
  const parts = [route, ...(rest ? rest.split("/") : [])].map(encodeURIComponent);
  return `${parts.join("/") || "./"}?file=${encodeURIComponent(file)}`;
}

async function answerOf<T>(asked: Promise<Response>): Promise<T> {
  const response = await asked;
  if (response.ok) return response.json();
  throw new Refused((await response.json()).problems);
}

export function get<T>(route: string, rest?: string): Promise<T> {
  return answerOf(fetch(addressOf(route, rest)));
}

export function post<T>(route: string, body: object): Promise<T> {
  const headers = { "content-type": "application/json" };
  return answerOf(fetch(addressOf(route), { method: "POST", headers, body: JSON.stringify(body) }));
}

/** The browser streams the file from its disk. */
export function postFile<T>(route: string, query: Readonly<Record<string, string>>, body: File): Promise<T> {
  const headers = { "content-type": "application/octet-stream" };
  return answerOf(fetch(`${addressOf(route)}&${new URLSearchParams(query)}`, { method: "POST", headers, body }));
}

export function problemsIn(thrown: unknown): readonly Problem[] {
  return thrown instanceof Refused
    ? thrown.problems
    : [{ code: "offline", message: "Editor neběží. Spusťte jej znovu." }];
}

export function complain(thrown: unknown): void {
  say({
    text: problemsIn(thrown)
      .map(({ message }) => message)
      .join("\n"),
    isProblem: true,
  });
}
