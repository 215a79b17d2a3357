import { readdirSync, readFileSync } from "node:fs";
import { packageFile } from "../../src/base/package-files.js";

export const read = (name) => readFileSync(packageFile(name), "utf8");
export const PAGES = [
  "README.md",
  ...readdirSync(packageFile("docs"))
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name}`),
];
export const samplesIn = (page, language) =>
  [...read(page).matchAll(new RegExp(`^\`\`\`${language}\\n(.*?)^\`\`\``, "gms"))].map(([, text]) => text);
export const samples = (language) => PAGES.flatMap((page) => samplesIn(page, language).map((text) => [page, text]));
