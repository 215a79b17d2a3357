// One cold run of Typst: node typst-run.cjs SOURCE TARGET
const { readFileSync, writeFileSync } = require("node:fs");
const { dirname } = require("node:path");
const { NodeCompiler } = require("@myriaddreamin/typst-ts-node-compiler");

const [source, target] = process.argv.slice(2);
const fontPaths = [dirname(require.resolve("@expo-google-fonts/arimo/package.json"))];
const compiler = NodeCompiler.create({ fontArgs: [{ fontPaths }] });
writeFileSync(target, compiler.pdf({ mainFileContent: readFileSync(source, "utf8") }));
