import { readFileSync } from "node:fs";

/** Each step with the functions that do it. A sample belongs to the innermost of them. */
const STEPS: [string, string][] = [
  ["Loading code", "require"],
  ["Parsing YAML", "parseDocument"],
  ["Validating and resolving values", "loadProject"],
  ["Calculating and checking", "analyse"],
  ["Composing documents from templates", "composeDocument"],
  ["Laying out drawings", "composeWith"],
  ["The snapshot, and finding what changed", "snapshotOf|writeSnapshot|isDeepStrictEqual"],
  ["Setting pages", "typeset"],
  ["Painting and packing PDFs", "renderPdf"],
  ["SVG and Markdown", "renderSvg|renderMarkdown"],
  ["Bitmaps of the figures in DOCX", "rasterise"],
  ["DOCX, XLSX and DXF", "renderDocx|renderXlsx|generateXlsxFileContents|repack|renderDxf"],
  ["Writing files", "replaceOutputs"],
  ["Garbage collection", "\\(garbage collector\\)"],
];
const REST = "The rest";
const PATTERNS = STEPS.map(([step, names]) => [step, new RegExp(`^(${names})\\d*$`)] as const);

/** The share of each step in the main thread's busy time. */
function sharesOf(files: string[]) {
  const steps = files.flatMap((file) => {
    const { nodes, samples } = JSON.parse(readFileSync(file, "utf8"));
    const byId = new Map<number, any>(nodes.map((node) => [node.id, node]));
    const stepOf = new Map<number, string>();
    const descend = (node, outer) => {
      const name = node.callFrame.functionName;
      const step = name === "(idle)" ? "" : (PATTERNS.find(([, pattern]) => pattern.test(name))?.[0] ?? outer);
      stepOf.set(node.id, step);
      for (const child of node.children ?? []) descend(byId.get(child), step);
    };
    descend(nodes[0], REST);
    return samples.map((id) => stepOf.get(id)).filter(Boolean);
  });
  return (step) => steps.filter((each) => each === step).length / steps.length;
}

/** A table with a column for each kind of work, from the files of its profiles. */
export function profileTable(profiles: Record<string, string[]>) {
  const shares = Object.values(profiles).map(sharesOf);
  const percent = (share) => (share < 0.005 ? "" : `${Math.round(share * 100)} %`);
  const rows = [...STEPS.map(([step]) => step), REST].map((step) => [step, ...shares.map((of) => percent(of(step)))]);
  const [head, ...body] = [["Step", ...Object.keys(profiles)], ...rows].map((cells) => `| ${cells.join(" | ")} |`);
  return [head, `|---|${"--:|".repeat(shares.length)}`, ...body].join("\n");
}
