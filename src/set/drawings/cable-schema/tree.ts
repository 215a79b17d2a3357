import { formatNumber } from "../../../base/czech/numbers.js";
import { plural } from "../../../base/czech/words.js";
import { total } from "../../../base/lists.js";
import type { Item, Shape } from "../../../paper/content/drawing.js";
import { line, moved, rectangle, text } from "../../../paper/graphics/shapes.js";
import { textWidth } from "../../../paper/typography/measure.js";
import type { Cable } from "../../../railway/model/cables/cable.js";
import { type Cabling, drumJoints, type Laying } from "../../../railway/model/cables/cabling.js";
import type { Terminal } from "../../../railway/model/cables/terminals.js";
import type { Chainage } from "../../../railway/model/track/chainage.js";
import type { Block } from "../folded/sheets.js";
import { placedLabel } from "../placed-label.js";
import { colourOf, inState, layerOf, nameLabel, penOf, TEXT } from "../style.js";
import { drawnStateOf, jointSymbol, terminalSymbol } from "../terminal-symbols.js";

/** One cable of a tree, in a row of its own. */
interface Branch {
  readonly cable: Cable;
  readonly end: Terminal;
  readonly parent?: Branch;
  readonly depth: number;
}

interface Tree {
  readonly root: Terminal;
  readonly branches: readonly Branch[];
}

const ROW = 7;
const ROWS_IN_BLOCK = 36;
const BAR = 6;
/** What hangs deeper starts a tree of its own, so that a sheet does not grow without end. */
const DEEPEST = 2;

/** From each house, and then from wherever the other cables start. Every cable is in one tree. */
function treesOf(cables: readonly Cable[]): Tree[] {
  const left = new Set(cables);
  const grow = (from: Terminal, depth: number, parent?: Branch): Branch[] => {
    const own = [...left].filter((cable) => [cable.from.label, cable.to.label].includes(from.label));
    for (const cable of own) left.delete(cable);
    return own.flatMap((cable) => {
      const branch = { cable, end: cable.from.label === from.label ? cable.to : cable.from, parent, depth };
      return [branch, ...(branch.end.kind === "house" || depth === DEEPEST ? [] : grow(branch.end, depth + 1, branch))];
    });
  };
  const [starts, ends] = [cables.map(({ from }) => from), cables.map(({ to }) => to)];
  return [...[...starts, ...ends].filter(({ kind }) => kind === "house"), ...starts]
    .map((root) => ({ root, branches: grow(root, 0) }))
    .filter(({ branches }) => branches.length > 0);
}

/** Those between its drums, if this job lays it. */
export function jointsOn(cable: Cable, laying: Laying): number {
  return cable.state === "existing" || cable.state === "removed" || cable.suppliedBy ? 0 : drumJoints(cable, laying);
}

function factsOf(cable: Cable, laying: Laying): string {
  const joints = jointsOn(cable, laying);
  return [
    cable.type.value,
    cable.length === undefined ? "……… m" : `${formatNumber(cable.length)} m`,
    ...(joints > 0 ? [`${joints} ${plural(joints, "spojka", "spojky", "spojek")}`] : []),
  ].join(", ");
}

function drawTree(
  root: Terminal,
  branches: readonly Branch[],
  runs: readonly number[],
  chainage: Chainage,
  laying: Laying,
  isFirst: boolean,
): Block {
  const placeOf = (end: Terminal): string =>
    end.kind === "km" || !end.spot ? end.label : placedLabel(end, chainage.kmAt(end.spot.position));
  const yOf = (branch: Branch): number => (branches.indexOf(branch) + 1) * ROW;
  const items = branches.map((branch): Item => {
    const { cable, end, parent, depth } = branch;
    const x = BAR + total(runs.slice(0, depth));
    const y = yOf(branch);
    const run = runs[depth] ?? 0;
    const stroke = penOf(cable.state);
    const colour = colourOf(cable.state);
    const nameWidth = textWidth([{ text: cable.name, bold: true }], TEXT);
    const drop = parent ? [[x, yOf(parent) + 1] as const] : [];
    const shapes: Shape[] = [
      ...inState([line(stroke, ...drop, [x, y], [x + run, y])], cable.state),
      nameLabel(cable.name, [x + 2, y - 1.2], cable.state),
      text(factsOf(cable, laying), [x + run - 5, y - 1.2], TEXT, { anchor: "end", colour }),
      ...(jointsOn(cable, laying) > 0 ? moved(jointSymbol(cable.state), x + 4 + nameWidth, y) : []),
      ...moved(terminalSymbol(end, cable.service), x + run, y),
      nameLabel(placeOf(end), [x + run + 12, y + 1], drawnStateOf(end)),
    ];
    return {
      id: `cable ${cable.name}`,
      source: cable.path,
      layer: layerOf("cables", cable.state),
      label: `kabel ${cable.name}`,
      facts: [cable.from.label, cable.to.label, cable.type.value, cable.length].join("; "),
      shapes,
    };
  });
  const title = text([{ text: placeOf(root) + (isFirst ? "" : " (pokračování)"), bold: true }], [0, 1], 3.5);
  const last = Math.max(ROW, ...branches.filter(({ parent }) => !parent).map(yOf));
  const bar =
    root.kind === "km" && !root.isEquipment
      ? [...(last > ROW ? [line(penOf(root.state), [BAR, ROW], [BAR, last])] : []), ...moved(jointSymbol(), BAR, ROW)]
      : [rectangle({ pen: penOf(root.state) }, 0, 3.5, BAR, branches.length * ROW - 1)];
  return [
    { id: `root ${root.label}`, source: root.path, layer: layerOf("houses", root.state), shapes: [title, ...bar] },
    ...items,
  ];
}

export function treeBlocks({ cables, laying }: Cabling, chainage: Chainage): Block[] {
  const widthOf = (cable: Cable): number =>
    textWidth([{ text: cable.name, bold: true }, { text: factsOf(cable, laying) }], TEXT);
  const trees = treesOf(cables);
  const all = trees.flatMap(({ branches }) => branches);
  const runs = Array.from({ length: DEEPEST + 1 }, (_, level) =>
    Math.max(60, ...all.flatMap(({ cable, depth }) => (depth === level ? Math.ceil(widthOf(cable) + 11) : []))),
  );
  return trees.flatMap(({ root, branches }) =>
    Array.from({ length: Math.ceil(branches.length / ROWS_IN_BLOCK) }, (_, part) =>
      drawTree(
        root,
        branches.slice(part * ROWS_IN_BLOCK, (part + 1) * ROWS_IN_BLOCK),
        runs,
        chainage,
        laying,
        part === 0,
      ),
    ),
  );
}
