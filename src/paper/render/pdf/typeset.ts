import type { Block } from "../../content/document.js";
import { contentsOf, type Document } from "../../content/document.js";
import type { Shape } from "../../content/drawing.js";
import { plainText } from "../../content/spans.js";
import { DRAFT_MARK, type TitleBlock } from "../../content/title-block.js";
import { boundsOf, LEADING, line, moved, pen, text, WEIGHT, wrappedText } from "../../graphics/shapes.js";
import { frameOf, MARGIN } from "../../stationery/frame.js";
import { DRAFT_COLOUR, drawStamp, STAMP_WIDTH, showsEveryRevision } from "../../stationery/stamp.js";
import { revisionTable } from "../../stationery/stamp-rows.js";
import { flow } from "./flow.js";
import { paginate, type Room } from "./paginate.js";
import { GREY, SMALL, STYLES, type Style } from "./styles.js";

export interface Page {
  readonly width: number;
  readonly height: number;
  readonly shapes: readonly Shape[];
}

export interface Target {
  readonly page: number;
  readonly y: number;
}

/** Pages of positioned shapes, which only need painting. */
export interface Typeset {
  readonly pages: readonly Page[];
  readonly targets: ReadonlyMap<string, Target>;
  readonly bookmarks: readonly { readonly title: string; readonly level: number; readonly id: string }[];
}

const FOOT = 20;

function runningHead({ project }: TitleBlock, { left, measure }: Style): Shape[] {
  const lines = wrappedText(project, [left, 13], SMALL.size, measure, { colour: GREY });
  const y = 13 + (lines.length - 1) * SMALL.size * LEADING + 1.8;
  return [...lines, line(pen(WEIGHT.hair, GREY), [left, y], [left + measure, y])];
}

function runningFoot({ number, title, draft }: TitleBlock, { left, measure, height }: Style, sheet: string): Shape[] {
  const y = height - 11;
  const mark = draft
    ? [text([{ text: DRAFT_MARK, bold: true }], [left + measure - 24, y], 3.5, { anchor: "end", colour: DRAFT_COLOUR })]
    : [];
  return [
    line(pen(WEIGHT.hair, GREY), [left, y - 4], [left + measure, y - 4]),
    ...wrappedText(number === "–" ? title : `${number} ${title}`, [left, y], SMALL.size, measure - 48, {
      colour: GREY,
    }),
    ...mark,
    text(`strana ${sheet}`, [left + measure, y], SMALL.size, { anchor: "end", colour: GREY }),
  ];
}

/** The name of the project and the title, as large as the room above the title block allows. */
function titleText({ project, part, title }: TitleBlock, { left }: Style, bottom: number): Shape[] {
  for (let scale = 1; ; scale *= 0.8) {
    const shapes: Shape[] = [];
    let y = 0;
    for (const [content, size, bold] of [
      [project, 6, true],
      [part, 4.6, false],
      [title.toUpperCase(), 9, true],
    ] as const) {
      const lines =
        content === ""
          ? []
          : wrappedText([{ text: content, bold }], [left + STAMP_WIDTH / 2, y + size * scale], size * scale, 160, {
              anchor: "middle",
            });
      shapes.push(...lines);
      y += lines.length * size * scale * LEADING + (lines.length > 0 ? 12 * scale : 0);
    }
    if (y < bottom - 20) return moved(shapes, 0, 10 + (bottom - y) / 2);
    if (scale < 0.4) return [];
  }
}

/** The revisions that the title block has no room for are not lost: the report then lists them all. */
function revisionsPage({ layout, titleBlock }: Document): Block[] {
  if (layout !== "report" || showsEveryRevision(titleBlock)) return [];
  const heading: Block = { kind: "heading", level: 1, id: "", spans: [{ text: "Přehled revizí" }] };
  return [heading, revisionTable(titleBlock), { kind: "page-break" }];
}

export function typeset(document: Document): Typeset {
  const { layout, titleBlock } = document;
  const style = STYLES[layout];
  const { width, height, left, measure } = style;
  const stampOn = (sheet: string): Shape[] => {
    const stamp = drawStamp(titleBlock, { scale: "–", format: style.format, sheet });
    return moved(stamp.shapes, width - MARGIN - STAMP_WIDTH, stampBottom - stamp.height);
  };
  const stampBottom = height - (layout === "form" ? FOOT - 2 : MARGIN);
  const stampTop = boundsOf(stampOn("")).top;
  const head = runningHead(titleBlock, style);
  const topOf = (page: number): number =>
    layout === "sheet" || (layout === "form" && page === 0) ? MARGIN + 3 : boundsOf(head).bottom + 6;
  const room: Room = (page, box) => {
    if (layout === "sheet") return (box.isAside ? height - MARGIN : stampTop) - 3 - topOf(page);
    return (layout === "form" && page === 0 ? stampTop - 3 : height - FOOT) - topOf(page);
  };

  const contents = contentsOf(document);
  const placed = paginate(flow([...revisionsPage(document), ...document.blocks], { style, measure, contents }), room);
  const before = layout === "report" ? 1 : 0;
  const sheetOf = (page: number): string => `${page + 1}/${placed.length + before}`;
  const targets = new Map<string, Target>();
  for (const [page, boxes] of placed.entries()) {
    for (const { box, y } of boxes)
      if (box.anchor) targets.set(box.anchor, { page: page + before, y: topOf(page) + y });
  }

  const furniture = (page: number): Shape[] => {
    if (layout === "sheet") return [frameOf(width, height), ...stampOn(sheetOf(page))];
    const foot = runningFoot(titleBlock, style, sheetOf(page + before));
    return layout === "form" && page === 0 ? [...stampOn(sheetOf(0)), ...foot] : foot;
  };
  const pages = placed.map((boxes, page): Page => {
    const body = boxes.flatMap(({ box, y }) => {
      const target = box.pageOf === undefined ? undefined : targets.get(box.pageOf);
      const number = target
        ? [
            text(
              [{ text: ` ${target.page + 1}`, link: box.pageOf }],
              [measure, box.height - 1],
              style.table.size * 1.05,
              { anchor: "end" },
            ),
          ]
        : [];
      return moved([...box.shapes, ...number], left, topOf(page) + y);
    });
    const hasHead = layout === "report" || (layout === "form" && page > 0);
    return { width, height, shapes: [...(hasHead ? head : []), ...body, ...furniture(page)] };
  });
  const cover =
    layout === "report"
      ? [
          {
            width,
            height,
            shapes: [frameOf(width, height), ...titleText(titleBlock, style, stampTop), ...stampOn(sheetOf(0))],
          },
        ]
      : [];
  const bookmarks = contents.map(({ id, level, number, spans }) => ({
    id,
    level,
    title: `${number} ${plainText(spans)}`,
  }));
  return { pages: [...cover, ...pages], targets, bookmarks };
}
