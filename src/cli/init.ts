import { closeSync, existsSync, openSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, extname, join } from "node:path";
import { refuse } from "../base/diagnostics/diagnostic.js";
import { messages } from "../base/diagnostics/messages/index.js";
import { labels } from "../base/diagnostics/messages/labels.js";
import { packageFile } from "../base/package-files.js";
import { makeFolder, remove } from "../run/io/changes.js";
import { attempt, writing } from "../run/io/disk.js";
import { reservedPart } from "../run/io/names.js";
import { uninterrupted } from "../run/io/signals.js";
import { EXIT, print, type Status, type Voice } from "./terminal.js";

/** The starter's first line names this file, so that an editor finds the schema with no network. */
const SCHEMA_FILE = "pzsdoc.schema.json";

/** Creates the files, or leaves nothing behind. It never overwrites. */
function create(files: ReadonlyMap<string, Uint8Array>): void {
  const created: string[] = [];
  try {
    for (const [file, bytes] of files) {
      writing(file, () => {
        const folder = makeFolder(dirname(file));
        if (folder !== undefined) created.push(folder);
        const handle = openSync(file, "wx");
        created.push(file);
        try {
          writeFileSync(handle, bytes);
        } finally {
          closeSync(handle);
        }
      });
    }
  } catch (thrown) {
    for (const path of created) attempt(() => remove(path));
    throw thrown;
  }
}

export function init(typed: string, { language }: Voice): Status {
  const file = extname(typed) === "" ? `${typed}.yaml` : typed;
  // Projects travel, so a name that Windows cannot open is refused on every system.
  const reserved = reservedPart(file);
  if (reserved !== undefined) refuse(messages.reservedName(reserved));
  if (existsSync(file)) refuse(messages.fileExists(file));

  const schema = join(dirname(file), SCHEMA_FILE);
  const files = new Map([[file, readFileSync(packageFile("templates/starter.yaml"))]]);
  if (!existsSync(schema) && !files.has(schema))
    files.set(schema, readFileSync(packageFile("docs/project.schema.json")));
  uninterrupted(() => create(files));
  const quoted = /\s/.test(file) ? `"${file}"` : file;
  const next = ["edit", "preview"].map((command) => `  pzsdoc ${command} ${quoted}`);
  return print({ status: EXIT.fine, out: [labels.started(file)[language], ...next], err: [] });
}
