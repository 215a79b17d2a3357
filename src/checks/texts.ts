import { formatKm, formatPost, splitKm } from "../czech/km.js";
import { fold } from "../czech/words.js";
import { messages } from "../diagnostics/messages/index.js";
import { repealedBy } from "../law/regulations.js";
import { projectFile } from "../schema/index.js";
import type { ProjectData } from "../schema/input.js";
import { leavesOf } from "../schema/leaves.js";
import type { Path } from "../source/paths.js";
import { valueAt } from "../source/paths.js";
import { lacksGlyph, replacementFor } from "../typography/glyphs.js";
import type { ProjectRule } from "./outcome.js";

function textsOf(data: ProjectData): { path: Path; text: string }[] {
  return leavesOf(data, projectFile).flatMap(({ path, value, reading }) =>
    reading.as === "text" || reading.as === "name" ? [{ path, text: String(value) }] : [],
  );
}

export const kmAmbiguous: ProjectRule = ({ typedKms, final, data }) =>
  [...typedKms].flatMap(([path, km]) => {
    const { post, metres } = splitKm(km);
    const inExcess = !km.includes("+") && metres < final.chainage.lengthAt(post - 1) - 100;
    // A hectometre's km is a post by definition, and a registered km is only a name once the real one is given.
    const isLabel =
      path.startsWith("line.hectometres.") ||
      (/^crossings\.\d+\.km$/.test(path) && valueAt(data, path.replace(/km$/, "actualKm")));
    if (!inExcess || isLabel || path.endsWith(".crossing")) return [];
    const spelling = (from: number, offset: number): string => formatKm(`${formatPost(from)}+${offset}`);
    return [
      { path, message: messages.kmAmbiguous(formatKm(km), spelling(post - 1, 100 + metres), spelling(post, metres)) },
    ];
  });

export const regulationRepealed: ProjectRule = ({ data }) => {
  const repealed = repealedBy(data.project.date);
  if (repealed.length === 0) return [];
  return textsOf(data).flatMap(({ path, text }) => {
    const folded = path.startsWith("waivers.") ? "" : fold(text);
    return repealed
      .filter(({ pattern }) => pattern?.test(folded))
      .map(({ cite, until = "", replacedBy = "" }) => ({
        path,
        message: messages.regulationRepealed(cite, until, replacedBy),
      }));
  });
};

export const missingGlyph: ProjectRule = ({ data, templates }) => {
  const inTemplates = [...templates.values()].flatMap(({ name, text }) =>
    text.split("\n").map((line, index) => ({
      path: "",
      text: line.replaceAll("\t", " "),
      location: { file: name, line: index + 1, column: 1 },
    })),
  );
  return [...textsOf(data), ...inTemplates].flatMap(({ text, ...place }) =>
    [...new Set(text)]
      .filter(lacksGlyph)
      .map((character) => ({ ...place, message: messages.missingGlyph(character, replacementFor(character)) })),
  );
};
