import { formatKm } from "../../base/czech/km.js";
import { fold } from "../../base/czech/words.js";
import { faults } from "../../base/diagnostics/messages/design.js";
import { repealedBy } from "../../base/law/regulations.js";
import { lacksGlyph, replacementFor } from "../../paper/typography/glyphs.js";
import { once } from "./check.js";

export const kmAmbiguous = once(({ typedKms, final, states }) =>
  [...typedKms].flatMap(([path, km]) => {
    const { chainage } = final.line;
    const excess = km.includes("+") ? undefined : chainage.asExcess(km);
    // A hectometre's km is a post by definition, and a registered km is only a name once the real one is given.
    const isLabel =
      path.startsWith("line.hectometres.") ||
      (/^crossings\.\d+\.km$/.test(path) && states(path.replace(/km$/, "actualKm")));
    if (!excess || isLabel || path.endsWith(".crossing")) return [];
    return [
      {
        about: formatKm(km),
        aliases: [km],
        path,
        fault: faults.kmAmbiguous(formatKm(km), formatKm(excess), formatKm(chainage.unambiguous(km))),
      },
    ];
  }),
);

export const regulationRepealed = once(({ paperwork, texts }) => {
  const repealed = repealedBy(paperwork.titleBlock.date);
  if (repealed.length === 0) return [];
  return texts.flatMap(({ path, value: text }) => {
    const folded = path.startsWith("waivers.") ? "" : fold(text);
    return repealed
      .filter(({ pattern }) => pattern?.test(folded))
      .map(({ cite, until = "", replacedBy = "" }) => ({
        about: cite,
        path,
        fault: faults.regulationRepealed(cite, until, replacedBy),
      }));
  });
});

export const missingGlyph = once(({ texts, templates }) => {
  const inTemplates = [...templates.values()].flatMap(({ name, text }) =>
    text.split("\n").map((line, index) => ({
      path: "",
      value: line.replaceAll("\t", " "),
      location: { file: name, line: index + 1, column: 1 },
    })),
  );
  return [...texts, ...inTemplates].flatMap(({ value: text, ...place }) =>
    [...new Set(text)].filter(lacksGlyph).map((character) => ({
      ...place,
      about: character,
      fault: faults.missingGlyph(character, replacementFor(character)),
    })),
  );
});
