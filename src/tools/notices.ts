import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { packageFile } from "../base/package-files.js";

/** The licences of the libraries that the bundle contains. `inputs` are its source files, as esbuild names them. */
export function noticesOf(inputs: readonly string[]): string {
  const folders = new Set(inputs.flatMap((input) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(input)?.[0] ?? []));
  const notices = [...folders].sort().map((folder) => {
    const read = (file: string): string => readFileSync(join(packageFile(folder), file), "utf8");
    const { name, version, license } = JSON.parse(read("package.json"));
    const texts = readdirSync(packageFile(folder)).filter((file) => /^(licen[cs]e|copying|notice)/i.test(file));
    return [`${name} ${version} (${license ?? "see below"})`, ...texts.map(read)].join("\n\n");
  });
  return `The files in this folder contain these libraries.\n\n${notices.join(`\n${"-".repeat(80)}\n\n`)}\n`;
}
