import { type Diagnostic, error, type Location, Refusal } from "../../base/diagnostics/diagnostic.js";
import { messages } from "../../base/diagnostics/messages/index.js";
import { closest } from "../../base/diagnostics/suggest.js";
import { allBlocks, type Block, mapText } from "../../paper/content/document.js";
import type { Span } from "../../paper/content/spans.js";
import type { Entry } from "../../railway/checks/design.js";
import type { Paperwork } from "../../railway/model/paperwork.js";
import { inline } from "./engine/fragments.js";
import { idOf } from "./engine/helpers.js";
import type { Helpers } from "./engine/values.js";
import { sectionId } from "./outline.js";

interface Request {
  readonly id: string;
  readonly location: Location;
  /** A mere pointer, which goes away with its target, and where it points to its own chapter. */
  readonly isAside: boolean;
  readonly fallback?: string;
}

export type Register = readonly Pick<Entry, "id" | "number" | "title">[];

const PENDING = "\0";

/** What lies outside the document. An object or an attachment always prints with its name, so a wrong one shows. */
function outsideTargets({ attachments, facts }: Paperwork, register: Register): [string, string][] {
  const documents = register.flatMap(({ id, number, title }) =>
    [id, number].map((key): [string, string] => [key, `${number} ${title}`.trim()]),
  );
  return [
    ...documents.filter(([key]) => key !== ""),
    ...attachments.map(({ number, title }): [string, string] => [number, `${number} ${title}`]),
    ...(facts.report?.objects ?? []).map(({ id, name }): [string, string] => [id, `${id} ${name}`]),
  ];
}

/** Cross-references: asked for while templates run, and written once everything has its number. */
export class References {
  readonly #requests: Request[] = [];

  readonly helpers: Helpers = Object.fromEntries(
    (["ref", "see"] as const).map((name) => [
      name,
      (call) =>
        inline([
          {
            text: "",
            link: `${PENDING}${this.#requests.push({ id: idOf(call), location: call.location, isAside: name === "see", fallback: call.fallback }) - 1}`,
          },
        ]),
    ]),
  );

  resolve(blocks: readonly Block[], paperwork: Paperwork, register: Register, fallback: Location | undefined): Block[] {
    const outside = new Map(outsideTargets(paperwork, register));
    const inside = new Map<string, string>();
    const anchors = new Map<string, string>();
    const errors: Diagnostic[] = [];
    const counts = { table: 0, figure: 0 };
    const define = (id: string, text: string): void => {
      if (inside.has(id)) errors.push(error(messages.duplicateId(id), fallback));
      inside.set(id, text);
    };
    const number = (block: Block): Block => {
      if (block.kind === "list") return { ...block, items: block.items.map((item) => item.map(number)) };
      if ((block.kind !== "table" && block.kind !== "figure") || !block.caption) return block;
      const label = `${block.kind === "table" ? "Tab." : "Obr."} ${++counts[block.kind]}`;
      const id = block.id ?? `table-${counts.table}`;
      define(id, label.toLowerCase());
      return {
        ...block,
        id,
        caption: [{ text: label, bold: true, counts: block.kind }, { text: " – " }, ...block.caption],
      };
    };
    const numbered = blocks.map(number);
    for (const block of allBlocks(numbered))
      if (block.kind === "heading" && block.number)
        for (const id of [block.id, ...(block.mergedIds ?? [])]) {
          define(id, `kap. ${block.number}`);
          anchors.set(id, block.id);
        }

    const sections = numbered.flatMap((block) =>
      block.kind === "heading" ? [block.id, ...(block.mergedIds ?? [])] : [],
    );
    const write = (span: Span, here: string | undefined): Span[] => {
      const request = span.link?.startsWith(PENDING) ? this.#requests[Number(span.link.slice(1))] : undefined;
      if (!request) return [span];
      const { location, isAside } = request;
      const id = sectionId(request.id, sections, paperwork);
      const text = inside.get(id) ?? outside.get(id);
      if (isAside && here !== undefined && anchors.get(id) === here) return [];
      if (text === undefined && !isAside && request.fallback)
        return [{ ...span, text: request.fallback, link: undefined }];
      if (text === undefined && !isAside) {
        const known = [...inside.keys(), ...outside.keys()];
        errors.push(error(messages.danglingReference(id, closest(id, known), known), location));
      }
      const target = { ...span, text: text ?? "", link: inside.has(id) ? (anchors.get(id) ?? id) : undefined };
      return text === undefined ? [] : isAside ? [{ text: " (viz " }, target, { text: ")" }] : [target];
    };
    let chapter: string | undefined;
    const resolved = numbered.flatMap((block) => {
      if (block.kind === "heading" && block.number) chapter = block.id;
      return mapText([block], (spans) => spans.flatMap((span) => write(span, chapter)));
    });
    if (errors.length > 0) throw new Refusal(errors);
    return resolved;
  }
}
