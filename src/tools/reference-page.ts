import type { Schema } from "../input/schema/fields.js";
import { projectFile } from "../input/schema/index.js";

/** What a reference page says in its own language. */
export interface Wording {
  readonly head: readonly string[];
  readonly columns: readonly [key: string, value: string, meaning: string];
  readonly top: string;
  valueKind(schema: Schema): string;
  meaning(schema: Schema): string;
}

/** A heading and a table for a group, then for each group in it. One that appears twice is described once. */
function sectionsOf(group: Schema, path: string, seen: Map<Schema, string>, wording: Wording): string[] {
  const { columns, top, valueKind, meaning } = wording;
  const inner: [Schema, string][] = [];
  const rows = Object.entries(group.properties ?? {}).map(([key, field]) => {
    const own = field.items ?? field;
    const at = `${path && `${path}.`}${key}${field.items ? "[]" : ""}`;
    if (own.properties && !seen.has(own)) {
      seen.set(own, at);
      inner.push([own, at]);
    }
    const target = seen.get(own);
    const kind = target ? `[${valueKind(field)}](#${target.replace(/\W/g, "").toLowerCase()})` : valueKind(field);
    return `| ${group.required?.includes(key) ? `**\`${key}\`**` : `\`${key}\``} | ${kind} | ${meaning(field)} |`;
  });
  const table = [`| ${columns.join(" | ")} |`, "|---|---|---|", ...rows].join("\n");
  return [
    `## ${path ? `\`${path}\`` : top}`,
    table,
    ...inner.flatMap(([each, at]) => sectionsOf(each, at, seen, wording)),
  ];
}

export function referencePage(wording: Wording): string {
  return `${[...wording.head, ...sectionsOf(projectFile, "", new Map(), wording)].join("\n\n")}\n`;
}
