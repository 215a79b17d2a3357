import { Refusal } from "../../base/diagnostics/diagnostic.js";
import { schemaAt } from "../../input/schema/labels.js";
import { childPath, isWithin, type Path, parentPath } from "../../input/source/paths.js";
import type { Design } from "../../railway/checks/design.js";
import type { Finding } from "../protocol.js";
import type { Drafting } from "../values/drafting.js";
import type { Assessment } from "./assess.js";
import { findingsOf } from "./findings.js";

/** A row can take with it the rows that refer to it, and those theirs, this many times over. */
const MAX_ROUNDS = 4;

/** What can be calculated of a project while some of its rows cannot be read. */
export interface Provisional {
  readonly design: Design;
  /** The rows that it does without. */
  readonly leftOut: readonly Path[];
}

/** The innermost row of a table, or card of a list, around a value. */
function rowOf(path: Path | undefined): Path | undefined {
  if (!path) return undefined;
  return /\.\d+$/.test(path) && schemaAt(path)?.properties ? path : rowOf(parentPath(path));
}

const indexOf = (row: Path): number => Number(row.split(".").at(-1));

/** Where a value of the project without some rows is in the whole one. */
export function amongAll(path: Path, leftOut: readonly Path[]): Path {
  return path.split(".").reduce((list, key) => {
    if (!/^\d+$/.test(key)) return childPath(list, key);
    const gaps = leftOut.filter((row) => parentPath(row) === list).map(indexOf);
    const index = gaps.sort((a, b) => a - b).reduce((at, gap) => (gap <= at ? at + 1 : at), Number(key));
    return childPath(list, index);
  }, "");
}

/** Nothing if any error lies outside the rows. */
function faultyRows({ diagnostics, sources }: Assessment): Path[] | undefined {
  const errors = diagnostics.filter(({ severity }) => severity === "error");
  const rows = new Set(errors.flatMap((each) => findingsOf(each, sources, false)).map(({ path }) => rowOf(path)));
  const known = [...rows].filter((row) => row !== undefined);
  if (known.length < rows.size) return undefined;
  return known.filter((row) => !known.some((other) => other !== row && isWithin(row, other)));
}

/** Takes the rows at fault out of a copy of the text, until the rest can be read. */
export function provisionalOf(
  refused: Assessment,
  copy: Drafting,
  assess: (text: string) => Assessment,
): Provisional | undefined {
  let leftOut: Path[] = [];
  let last = refused;
  for (let round = 0; round < MAX_ROUNDS && !last.design; round++) {
    const rows = faultyRows(last);
    if (!rows) return undefined;
    leftOut = [...leftOut, ...rows.map((row) => amongAll(row, leftOut))];
    const depthOf = (row: Path): number => row.split(".").length;
    try {
      // Deepest and last first, so that the paths of the others hold.
      for (const row of rows.sort((a, b) => depthOf(b) - depthOf(a) || indexOf(b) - indexOf(a))) copy.remove(row);
    } catch (thrown) {
      if (thrown instanceof Refusal) return undefined;
      throw thrown;
    }
    last = assess(copy.text);
  }
  return last.design && { design: last.design, leftOut };
}

/** Their lines are those of another text, and a cure or a waiver must not rest on half a design. */
export function provisionalFindings({ design, leftOut }: Provisional): Finding[] {
  return design.review.findings
    .flatMap((each) => findingsOf({ ...each, location: undefined }, new Map(), false))
    .map((finding) => ({ ...finding, path: finding.path && amongAll(finding.path, leftOut), isProvisional: true }));
}
