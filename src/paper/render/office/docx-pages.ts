import { embolden, type Spans } from "../../content/spans.js";
import { breakLines } from "../../typography/lines.js";
import type { Box } from "../pdf/box.js";
import { paginate } from "../pdf/paginate.js";
import { CELL_MARGIN, type Element, type WordParagraph, type WordTable } from "./docx-body.js";
import { PAGE, STYLES, type Style } from "./docx-styles.js";

// Word shows the page numbers that a file holds until its contents are updated, so they are worked out here.

const MM_PER_POINT = 25.4 / 72;
/** Of Arial, as a multiple of its size. */
const LINE_HEIGHT = 1.15;
const RULE = 0.5 * MM_PER_POINT;

function leadingOf({ size, line = 1 }: Style): number {
  return size * MM_PER_POINT * LINE_HEIGHT * line;
}

function lineCount({ style: id, spans, lead, indent }: WordParagraph, measure: number): number {
  const style: Style = STYLES[id];
  const left = indent ?? style.indent ?? 0;
  const linesOf = (text: Spans, width: number): number =>
    Math.max(1, breakLines(style.bold ? embolden(text) : text, style.size * MM_PER_POINT, width).length);
  return Math.max(linesOf(spans, measure - left), lead ? linesOf(lead, left) : 1);
}

function paragraphBoxes(paragraph: WordParagraph): Box[] {
  const style: Style = STYLES[paragraph.style];
  const [lines, keepWithNext] = [lineCount(paragraph, PAGE.measure), paragraph.keepNext || style.keepNext];
  if (style.keepLines || lines === 1)
    return [{ height: paragraph.picture?.height ?? lines * leadingOf(style), shapes: [], keepWithNext }];
  return Array.from({ length: lines }, (_, line) => ({
    height: leadingOf(style),
    shapes: [],
    keepWithNext: line === lines - 1 ? keepWithNext : line === 0 || line === lines - 2,
  }));
}

function tableBoxes({ rows, isRuled }: WordTable): Box[] {
  const leading = leadingOf(isRuled ? STYLES.TableText : STYLES.Normal);
  const padding = 2 * CELL_MARGIN.y + (isRuled ? RULE : 0);
  let header: Box | undefined;
  return rows.flatMap(({ cells, isHeader, canSplit, minHeight = 0 }): Box[] => {
    const margins = CELL_MARGIN.x * (isRuled ? 2 : 1);
    const lines = Math.max(1, ...cells.map((cell) => lineCount(cell.paragraph, cell.width - margins) / cell.rows));
    const height = Math.max(minHeight, lines * leading) + padding;
    if (isHeader) {
      header = { height: (header?.height ?? 0) + height, shapes: [] };
      return [{ height, shapes: [], keepWithNext: true }];
    }
    const parts = canSplit ? Math.ceil(lines) : 1;
    return Array.from({ length: parts }, () => ({ height: height / parts, shapes: [], header }));
  });
}

/** The page, counted from zero, on which each anchor is likely to stand. `contents` are the lines of the contents. */
export function estimatePages(elements: readonly Element[], contents: readonly WordParagraph[]): Map<string, number> {
  let [after, startsPage] = [0, false];
  const column = elements
    .flatMap((element): readonly Exclude<Element, { kind: "contents" }>[] =>
      element.kind === "contents" ? contents : [element],
    )
    .flatMap((element): Box[] => {
      if (element.kind === "page-break") {
        startsPage = true;
        return [];
      }
      const style: Partial<Style> = element.kind === "table" ? {} : STYLES[element.style];
      const [first, ...rest] = element.kind === "table" ? tableBoxes(element) : paragraphBoxes(element);
      const gap = Math.max(after, style.before ?? 0) * MM_PER_POINT;
      const anchor = element.kind === "table" ? undefined : element.anchor;
      // The room above a paragraph is dropped at the top of a page, unless a break was asked for.
      const boxes = first
        ? [{ ...first, height: first.height + (startsPage ? gap : 0), gap, anchor, startsPage }, ...rest]
        : [];
      [after, startsPage] = [style.after ?? 0, false];
      return boxes;
    });
  const pages = paginate(column, () => PAGE.height - PAGE.top - PAGE.bottom);
  return new Map(pages.flatMap((boxes, page) => boxes.flatMap(({ box }) => (box.anchor ? [[box.anchor, page]] : []))));
}
