import { fstatSync, writeFileSync } from "node:fs";
import { dirname, isAbsolute, join } from "node:path";
import picocolors from "picocolors";
import { type Diagnostic, error, legendOf, Refusal, type Text } from "../base/diagnostics/diagnostic.js";
import { codeFrame } from "../base/diagnostics/frame.js";
import { messages } from "../base/diagnostics/messages/index.js";
import { labels } from "../base/diagnostics/messages/labels.js";
import type { Language } from "../base/public-types.js";

export const EXIT = { fine: 0, failed: 1, unusable: 2 } as const;
export type Status = (typeof EXIT)[keyof typeof EXIT];

export function worst(statuses: readonly Status[]): Status {
  return [EXIT.unusable, EXIT.failed].find((status) => statuses.includes(status)) ?? EXIT.fine;
}

/** How to speak to this user. Plain data, so that it can be sent to a worker. */
export interface Voice {
  readonly language: Language;
  readonly colour: boolean;
}

/** What a piece of work has to say, held back so that parallel jobs do not mix their lines. */
export interface Report {
  readonly status: Status;
  readonly out: readonly string[];
  readonly err: readonly string[];
}

export function coloursOf({ colour }: Voice): ReturnType<typeof picocolors.createColors> {
  return picocolors.createColors(colour);
}

/** Node's stream takes a write to a file for done when only a part of it fitted on the disk. */
export function write(stream: typeof process.stdout | typeof process.stderr, text: string): void {
  let isFile = false;
  try {
    isFile = fstatSync(stream.fd).isFile();
    if (isFile) writeFileSync(stream.fd, text);
  } catch (thrown) {
    if (isFile) stream.emit("error", thrown);
  }
  if (!isFile) stream.write(text);
}

export function print({ status, out, err }: Report): Status {
  if (err.length > 0) write(process.stderr, `${err.join("\n")}\n`);
  if (out.length > 0) write(process.stdout, `${out.join("\n")}\n`);
  return status;
}

export function tell(text: Text, { language }: Voice): void {
  print({ status: EXIT.fine, out: [text[language]], err: [] });
}

/** A place that the project names from its own folder, as it is reached from the user's. */
export function fromHere(diagnostic: Diagnostic, projectFile: string | undefined): Diagnostic {
  const { location } = diagnostic;
  if (!location || projectFile === undefined || isAbsolute(location.file)) return diagnostic;
  return { ...diagnostic, location: { ...location, file: join(dirname(projectFile), location.file) } };
}

/** One text of several lines for each diagnostic. */
export function describe(
  diagnostics: readonly Diagnostic[],
  voice: Voice,
  projectFile?: string,
  sources: ReadonlyMap<string, string> = new Map(),
): string[] {
  const { bold, dim, red, yellow } = coloursOf(voice);
  return diagnostics.map((diagnostic) => {
    const { severity, code, text, hint, location } = diagnostic;
    const place = fromHere(diagnostic, projectFile).location;
    const source = location && sources.get(location.file);
    const legend = voice.language === "cs" && legendOf(diagnostic);
    const head = (severity === "error" ? red : yellow)(`${labels[severity][voice.language]} [${code}]`);
    return [
      `${place ? bold(`${place.file}:${place.line}:${place.column}: `) : ""}${head} ${text[voice.language]}`,
      ...(location && source ? codeFrame(source, location).map((line) => dim(`  ${line}`)) : []),
      ...(hint ? [`  ${hint[voice.language]}`] : []),
      ...(legend ? [dim(`  ${legend}`)] : []),
      "",
    ].join("\n");
  });
}

/** Any exception as something to tell the user. A bug of ours shows its stack only on request. */
export function refusalOf(thrown: unknown): Refusal {
  if (thrown instanceof Refusal) return thrown;
  const detail =
    thrown instanceof Error ? (process.env.PZSDOC_DEBUG && thrown.stack) || thrown.message : String(thrown);
  return new Refusal([error(messages.internalError(detail))]);
}

export function refused(thrown: unknown, voice: Voice, projectFile?: string): Report {
  const { diagnostics, sources } = refusalOf(thrown);
  return { status: EXIT.unusable, out: [], err: describe(diagnostics, voice, projectFile, sources) };
}

/** Says on a terminal's last line how far a long build has come. An empty text clears the line. */
export function progress(text: string): void {
  if (process.stderr.isTTY) process.stderr.write(`\r\x1b[K${text.slice(0, (process.stderr.columns || 80) - 1)}`);
}
