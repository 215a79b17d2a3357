import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, extname, join } from "node:path";
import { refuse } from "../diagnostics/diagnostic.js";
import { messages } from "../diagnostics/messages/index.js";
import { labels } from "../diagnostics/messages/labels.js";
import { systemCode } from "../io/disk.js";
import { packageFile } from "../package-files.js";
import { EXIT, print, type Status, type Voice } from "./terminal.js";

/** The starter's first line names this file, so that an editor finds the schema with no network. */
const SCHEMA_FILE = "pzsdoc.schema.json";

export function init(typed: string, { language }: Voice): Status {
  const file = extname(typed) === "" ? `${typed}.yaml` : typed;
  const schema = join(dirname(file), SCHEMA_FILE);
  try {
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, readFileSync(packageFile("templates/starter.yaml")), { flag: "wx" });
    if (!existsSync(schema))
      writeFileSync(schema, readFileSync(packageFile("docs/project.schema.json")), { flag: "wx" });
  } catch (thrown) {
    const code = systemCode(thrown);
    if (code === undefined) throw thrown;
    refuse(code === "EEXIST" && existsSync(file) ? messages.fileExists(file) : messages.cannotWrite(file, code));
  }
  const quoted = /\s/.test(file) ? `"${file}"` : file;
  return print({ status: EXIT.fine, out: [labels.started(file)[language], `  pzsdoc preview ${quoted}`], err: [] });
}
