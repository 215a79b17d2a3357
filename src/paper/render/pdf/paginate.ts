import type { Box } from "./box.js";

export interface Placed {
  readonly box: Box;
  /** From the top of the page's text area. */
  readonly y: number;
}

/** The height that a page offers to a box. */
export type Room = (page: number, box: Box) => number;

/** So much of a box that can split must fit under what is tied to it. */
const START_OF_SPLIT = 25;

/** The height of a box together with all that must follow it on the same page. */
function chainHeight(boxes: readonly Box[], start: number, limit: number): number {
  let height = 0;
  for (let index = start; height <= limit; index++) {
    const box = boxes[index];
    if (!box || (index > start && box.startsPage)) break;
    height += (index > start ? (box.gap ?? 0) : 0) + (box.split ? START_OF_SPLIT : box.height);
    if (!box.keepWithNext || box.split) break;
  }
  return height;
}

/** Shares boxes out among pages. Nothing is dropped: what cannot fit any page gets one to itself. */
export function paginate(column: readonly Box[], room: Room): Placed[][] {
  const boxes = [...column];
  let page: Placed[] = [];
  const pages = [page];
  let [y, isFresh] = [0, true];
  const put = (box: Box, gap: number): void => {
    page.push({ box, y: y + gap });
    y += gap + box.height;
  };
  const turn = (next: Box): void => {
    page = [];
    pages.push(page);
    [y, isFresh] = [0, true];
    if (next.header) put(next.header, 0);
  };

  for (let index = 0; index < boxes.length; index++) {
    const box = boxes[index] as Box;
    const left = (): number => room(pages.length - 1, box) - y - (isFresh ? 0 : (box.gap ?? 0));
    const whole = room(pages.length, box) - (box.header?.height ?? 0);
    const chain = chainHeight(boxes, index, whole);
    // Inside a chain that was too long for any page, only the box itself counts.
    const isInChain = boxes[index - 1]?.keepWithNext === true;
    const needed = chain > whole || isInChain ? (box.split ? START_OF_SPLIT : box.height) : chain;
    const hasMoreRoomNext = needed <= whole && needed > left();
    if (isFresh ? hasMoreRoomNext : box.startsPage || needed > left() + 1e-6) turn(box);

    const parts = box.height > left() + 1e-6 ? box.split?.(left()) : undefined;
    if (!parts && !isFresh && box.height > left() + 1e-6) turn(box);
    put(parts ? { ...parts[0], anchor: box.anchor } : box, isFresh ? 0 : (box.gap ?? 0));
    isFresh = false;
    if (parts) {
      boxes[index--] = { ...parts[1], isAside: box.isAside };
      turn(parts[1]);
    }
  }
  return pages;
}
