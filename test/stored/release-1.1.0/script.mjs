// What an office wrote against the API of 1.1.0. It prints one line of JSON.
import { build, calculate, check, diff, InputError, load } from "pzsdoc";

const station = await load("projects/station.yaml");
const { crossings, signals } = await calculate(station);
const checked = await check("projects/p7881.yaml", { language: "cs" });
const built = await build("projects/p7881.yaml", { formats: ["md", "xlsx"] });
const compared = await diff("projects/p7881.yaml", "projects/p7881-rev-b.yaml", { files: true });
const refused = await calculate("projects/none.yaml").catch((thrown) => thrown);

console.log(
  JSON.stringify({
    name: station.name,
    tL: crossings[0].values.tL,
    approaches: crossings[0].approaches.map(({ direction, track, via, values }) => [direction, track, via, values.Lpp, values.Lps]),
    signals: signals.map(({ name }) => name),
    format: checked.format,
    errors: checked.findings.filter(({ severity }) => severity === "error").length,
    cable: checked.cables.find(({ name }) => name === "K-T3-2"),
    quantity: Object.keys(checked.quantities[0]).filter((key) => ["name", "unit", "quantity"].includes(key)),
    files: ["0001-technicka-zprava.md", "0003-soupis.xlsx", "0300-tabulka-prejezdu.xlsx"].map((wanted) =>
      built.files.some(({ name, bytes }) => name === wanted && bytes.length > 0),
    ),
    differs: compared.result.differs,
    inputs: compared.result.inputs.map(({ path }) => path),
    sheet: compared.files.some(({ name }) => name === "zmenovy-list.pdf"),
    refused: [refused instanceof InputError, refused.findings[0].code],
  }),
);
