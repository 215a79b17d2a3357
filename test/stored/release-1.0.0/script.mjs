// What an office wrote against the API of 1.0.0. It prints one line of JSON.
import { build, calculate, check, diff, InputError, load } from "pzsdoc";

const project = await load("projects/p7881.yaml");
const { crossings, signals, stages } = await calculate(project);
const checked = await check(project, { language: "cs" });
const built = await build(project, { only: ["report", "table", "schema"], formats: ["md", "xlsx", "dxf"], draft: false });
const compared = await diff(project, "projects/p7881-rev-b.yaml", { files: true });
const refused = await load("projects/none.yaml").catch((thrown) => thrown);

console.log(
  JSON.stringify({
    name: project.name,
    tL: crossings[0].values.tL,
    approaches: crossings[0].approaches.map(({ direction, track, values, requiredStart }) => [direction, track, values.Lpp, values.Lps, requiredStart]),
    visibility: signals.map(({ name, values }) => [name, values.visibility]),
    stages: stages.length,
    format: checked.format,
    errors: checked.findings.filter(({ severity }) => severity === "error").length,
    waived: checked.waived.map(({ code, file, line }) => [code, file, line]),
    files: built.files.filter(({ bytes }) => bytes.length > 0).map(({ name }) => name),
    differs: compared.result.differs,
    inputs: compared.result.inputs.map(({ path }) => path),
    margin: compared.result.results.find(({ path }) => path === "crossings[P7881].approaches[odd 1].values.margin"),
    table: compared.result.documents.find(({ name }) => name === "0300-tabulka-prejezdu").status,
    sheet: compared.files.some(({ name }) => name === "zmenovy-list.pdf"),
    refused: [refused instanceof InputError, refused.findings[0].code],
  }),
);
