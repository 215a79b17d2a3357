import { readFileSync } from "node:fs";
import type { Diagnostic, Location } from "../../base/diagnostics/diagnostic.js";
import { error, Refusal } from "../../base/diagnostics/diagnostic.js";
import { messages } from "../../base/diagnostics/messages/index.js";
import { closest } from "../../base/diagnostics/suggest.js";
import { total } from "../../base/lists.js";
import { packageFile } from "../../base/package-files.js";
import type { StampField, StampLayout, StampRow } from "../../paper/content/title-block.js";
import { REVISION_FACTS, STAMP_FACTS } from "../../paper/content/title-block.js";
import { STAMP_WIDTH } from "../../paper/stationery/stamp.js";
import { afterText } from "../../paper/stationery/stamp-rows.js";
import type { Value } from "../schema/fields.js";
import { projectFile } from "../schema/index.js";
import type { Input } from "../schema/input.js";
import { readTree } from "../schema/read.js";
import { titleBlockFile } from "../schema/title-block.js";
import { cleanText } from "../source/decode.js";
import type { SourceFile } from "../source/files.js";
import { parse } from "../source/parse.js";
import type { Path } from "../source/paths.js";
import { valueAt } from "../source/paths.js";

export const TITLE_BLOCK_FILE = "title-block.yaml";

type Rows = NonNullable<Value<typeof titleBlockFile>["rows"]>;

const [MOST_ROWS, MOST_FIELDS, LEAST_WIDTH, MOST_HEIGHT] = [12, 8, 8, 40];
const OF_PROJECT = /^(project|client|designer|line)\.(\w+)$/;

/** The further facts that a field may print: the plain texts under these keys. */
const PROJECT_FACTS = ["project", "client", "designer", "line"].flatMap((key) =>
  Object.entries(projectFile.properties?.[key]?.properties ?? {}).flatMap(([name, field]) =>
    field["x-read"]?.as === "text" ? `${key}.${name}` : [],
  ),
);

function rowsIn(file: SourceFile): Rows {
  const parsed = parse(file);
  const { tree, errors, locations } = readTree(parsed, titleBlockFile);
  const at = (path: Path): Location => locations.get(path) ?? { file: file.name, line: 1, column: 1 };
  if (parsed.errors.length + errors.length > 0) throw new Refusal(parsed.errors.length > 0 ? parsed.errors : errors);
  const rows = (tree.rows ?? []) as Rows;
  const problems = rows.flatMap(({ fields = [], revisions, height = 0 }, row): Diagnostic[] => {
    const whole = total(fields.map(({ width = 1 }) => width));
    const isNarrow = fields.some(({ width = 1 }) => !((width * STAMP_WIDTH) / whole >= LEAST_WIDTH) || width <= 0);
    const isBad = fields.length === 0 || fields.length > MOST_FIELDS || isNarrow || height > MOST_HEIGHT;
    const known: readonly string[] = revisions ? REVISION_FACTS : [...STAMP_FACTS, ...PROJECT_FACTS];
    return [
      ...(isBad ? [error(messages.badTitleBlock(), at(`rows.${row}`))] : []),
      ...fields.flatMap(({ value }, index) =>
        value === undefined || known.includes(value)
          ? []
          : error(messages.unknownName(value, closest(value, known), known), at(`rows.${row}.fields.${index}.value`)),
      ),
    ];
  });
  if (rows.length === 0 || rows.length > MOST_ROWS) problems.push(error(messages.badTitleBlock(), at("rows")));
  if (problems.length > 0) throw new Refusal(problems);
  return rows;
}

let ours: Rows | undefined;

/** The layout of the title block: the office's, or else ours. */
export function stampLayoutOf(own: SourceFile | undefined, facts: Input): StampLayout {
  const name = `templates/${TITLE_BLOCK_FILE}`;
  ours ??= rowsIn({ name: `pzsdoc/${name}`, text: cleanText(readFileSync(packageFile(name), "utf8")) });
  const rows = (own ? rowsIn(own) : ours).map(({ fields = [], revisions = false, height = 0 }): StampRow => {
    const whole = total(fields.map(({ width = 1 }) => width));
    return {
      revisions,
      height,
      fields: fields.map(({ value, text = "", width = 1, ...rest }) => {
        const isOfProject = value !== undefined && OF_PROJECT.test(value);
        return {
          ...rest,
          width: (width * STAMP_WIDTH) / whole,
          text: isOfProject ? afterText(text, valueAt(facts, value)) : text,
          fact: isOfProject ? undefined : (value as StampField["fact"]),
        };
      }),
    };
  });
  return { rows, isOwn: own !== undefined };
}
