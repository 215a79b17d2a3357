import { readdirSync, readFileSync } from "node:fs";
import { join, sep } from "node:path";
import { refuse } from "../../../base/diagnostics/diagnostic.js";
import { messages } from "../../../base/diagnostics/messages/index.js";
import { closest } from "../../../base/diagnostics/suggest.js";
import { packageFile } from "../../../base/package-files.js";
import { cleanText } from "../../../input/source/decode.js";
import type { SourceFile } from "../../../input/source/files.js";
import type { TemplateSource } from "./compile.js";

let ours: ReadonlyMap<string, SourceFile> | undefined;

function builtIn(): ReadonlyMap<string, SourceFile> {
  const folder = packageFile("templates");
  ours ??= new Map(
    readdirSync(folder, { recursive: true, encoding: "utf8" })
      .filter((file) => file.endsWith(".hbs"))
      .map((file) => {
        const name = file.split(sep).join("/");
        return [
          name.slice(0, -".hbs".length),
          { name: `pzsdoc/templates/${name}`, text: cleanText(readFileSync(join(folder, file), "utf8")) },
        ];
      }),
  );
  return ours;
}

/** All templates by name: ours, with the office's own in their places. */
export function templateLibrary(files: ReadonlyMap<string, SourceFile>): Map<string, TemplateSource> {
  const overrides = new Map([...files].filter(([, { name }]) => name.endsWith(".hbs")));
  for (const [name, file] of overrides) {
    // A misspelt override would silently change nothing.
    const isUsed = builtIn().has(name) || [...overrides.values()].some(({ text }) => text.includes(name));
    const meant = isUsed
      ? undefined
      : ([...builtIn().keys()].find((each) => each.endsWith(`/${name}`)) ?? closest(name, builtIn().keys()));
    if (meant) refuse(messages.unknownTemplate(name, meant, []), { file: file.name, line: 1, column: 1 });
  }
  const sourceOf = ({ name, text }: SourceFile): TemplateSource => ({
    text,
    locate: ({ line, column }) => ({ file: name, line, column: column + 1 }),
  });
  return new Map([...builtIn(), ...overrides].map(([name, file]) => [name, sourceOf(file)]));
}
