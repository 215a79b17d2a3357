import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { type Zippable, zipSync } from "fflate";
import { packageFile } from "../../base/package-files.js";
import { windowsNode } from "./node.js";

// Packs the present bundle with Node for Windows into a zip that runs wherever it is unpacked.
// The argument, if there is one, is where to write it, and `--node` takes another version of Node.

interface Manifest {
  readonly version: string;
  readonly files: readonly string[];
  readonly dependencies?: Readonly<Record<string, string>>;
}

/** Every entry has this date, so that the same bundle gives the same zip. */
const DATE = new Date(2020, 0, 1);

function manifestIn(folder: string): Manifest {
  return JSON.parse(readFileSync(packageFile(`${folder}package.json`), "utf8"));
}

function treeOf(path: string): Zippable[string] {
  if (!statSync(path).isDirectory()) return readFileSync(path);
  return Object.fromEntries(
    readdirSync(path)
      .sort()
      .map((name) => [name, treeOf(join(path, name))]),
  );
}

/** The libraries that are not in the bundle, and theirs. One that npm has nested comes with its parent. */
function librariesOf(folder: string): string[] {
  const hoisted = Object.keys(manifestIn(folder).dependencies ?? {}).map((name) => `node_modules/${name}/`);
  return hoisted.filter((each) => existsSync(packageFile(each))).flatMap((each) => [each, ...librariesOf(each)]);
}

function windowsText(name: string, mark = ""): [string, Uint8Array] {
  return [
    name,
    Buffer.from(mark + readFileSync(packageFile(`src/tools/portable/${name}`), "utf8").replace(/\r?\n/g, "\r\n")),
  ];
}

const { version, files } = manifestIn("");
const { values, positionals } = parseArgs({ options: { node: { type: "string" } }, allowPositionals: true });
const node = windowsNode(values.node);
const parts = [...files, "package.json", "LICENSE", ...new Set(librariesOf(""))];
const program: Zippable = {
  "node.exe": readFileSync(node.program),
  "LICENSE-node.txt": readFileSync(node.licence),
  ...Object.fromEntries(parts.map((part) => [part.replace(/\/$/, ""), treeOf(packageFile(part))])),
};
const launchers = [windowsText("Spustit-pzsdoc.cmd"), windowsText("pzsdoc.cmd"), windowsText("CTETE.txt", "\ufeff")];
const target = positionals[0] ?? `pzsdoc-${version}-windows.zip`;
writeFileSync(
  target,
  zipSync({ pzsdoc: { ...Object.fromEntries(launchers), Projekty: {}, program } }, { mtime: DATE }),
);
console.log(target);
