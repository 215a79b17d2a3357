import { Refusal, refuse } from "../../base/diagnostics/diagnostic.js";
import { messages } from "../../base/diagnostics/messages/index.js";
import { least } from "../../base/lists.js";
import type { Block } from "../../paper/content/document.js";
import { mapText } from "../../paper/content/document.js";
import type { Span, Spans } from "../../paper/content/spans.js";
import type { Citation } from "../../railway/model/citations.js";
import type { Project } from "../../railway/model/project.js";
import type { Helpers } from "./engine/values.js";
import { spansOf } from "./engine/values.js";

/** Replaces the citations that the designer typed in plain text fields, wherever a template has printed them. */
export function withCitations(
  blocks: readonly Block[],
  { citations, locate }: Project,
  helpers: Helpers,
): readonly Block[] {
  if (citations.length === 0) return blocks;
  const written = ({ typed, helper, args, hash, path }: Citation): Spans => {
    const location = locate(path);
    try {
      const fail = (): never => refuse(messages.badArguments(helper), location);
      return spansOf(helpers[helper]?.({ args, hash, location, fail, fallback: typed })) ?? [{ text: typed }];
    } catch (thrown) {
      // `text-stale` reports it. A file that had such braces as text must still build.
      if (thrown instanceof Refusal) return [{ text: typed }];
      throw thrown;
    }
  };
  const expand = (span: Span): Span[] => {
    const found = span.text.includes("{{") ? citations.filter(({ typed }) => span.text.includes(typed)) : [];
    const first = least(found, ({ typed }) => span.text.indexOf(typed));
    if (!first) return [span];
    const start = span.text.indexOf(first.typed);
    const [before, after] = [span.text.slice(0, start), span.text.slice(start + first.typed.length)];
    return [
      ...(before ? [{ ...span, text: before }] : []),
      ...written(first).map((each) => ({ ...span, ...each, numeric: undefined })),
      ...(after ? expand({ ...span, text: after }) : []),
    ];
  };
  return mapText(blocks, (spans) => spans.flatMap(expand));
}
