import { h, type VNode } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { Path } from "../../../input/source/paths.js";
import type { MovementRow, SheetView } from "../../protocol.js";
import { button, el, icon } from "../dom.js";
import { store } from "../store.js";
import { Drawing } from "./drawing.js";

/** Pixels to a millimetre. A sheet opens at its true size, at which its smallest lettering has 11 pixels. */
const SCALE = { readable: 96 / 25.4, legible: 2.2, least: 0.2, most: 30, step: 1.4 };
const MARGIN = 20;
/** A pointer that has moved further than this many pixels was dragging, not clicking. */
const DRAG = 5;

interface Props {
  readonly sheets: readonly SheetView[];
  /** A path to light, which is brought into sight whenever `subject` changes. */
  readonly lines?: MovementRow["lines"];
  readonly subject?: unknown;
  readonly proposed?: readonly Path[];
}

/** Sheets to zoom and to drag. They open readable, on the object being edited or else on the crossing. */
export function Paper({ sheets, lines, subject, proposed }: Props): VNode {
  const paper = useRef<HTMLElement>(null);
  const scale = useRef(SCALE.readable);
  const dragged = useRef(0);

  /** The point under the pointer, or else the middle, stays where it is. */
  const zoomTo = (next: number, pointer?: MouseEvent): void => {
    const box = paper.current;
    if (!box) return;
    const { left, top, width, height } = box.getBoundingClientRect();
    const x = pointer ? pointer.clientX - left : width / 2;
    const y = pointer ? pointer.clientY - top : height / 2;
    const { scrollLeft, scrollTop } = box;
    const factor = Math.min(SCALE.most, Math.max(SCALE.least, next)) / scale.current;
    scale.current *= factor;
    box.style.setProperty("--scale", `${scale.current}px`);
    box.scrollTo((scrollLeft + x) * factor - x, (scrollTop + y) * factor - y);
  };
  const fit = (): void => {
    const { clientWidth = 0, clientHeight = 0 } = paper.current ?? {};
    const fitting = sheets.flatMap(({ size }) => [(clientWidth - MARGIN) / size[0], (clientHeight - MARGIN) / size[1]]);
    zoomTo(Math.min(...fitting));
  };
  useLayoutEffect(() => {
    zoomTo(scale.current);
    // A proposal is spread over the sheet, so as much of that is shown as can still be read.
    const lit = paper.current?.querySelector<SVGGraphicsElement>(proposed ? "svg" : ".lit");
    const whole = lit && ((paper.current?.clientWidth ?? 0) - 8 * MARGIN) / lit.getBBox().width;
    if (whole) zoomTo(Math.min(SCALE.readable, Math.max(SCALE.legible, whole)));
    const centre = [".lit", ".chosen", "g[id^=crossing]", "g[id^=road]", "g[data-layer]"].map((each) =>
      paper.current?.querySelector(each),
    );
    centre.find(Boolean)?.scrollIntoView({ block: "center", inline: "center" });
  }, [store.isWide, subject]);

  const panning = {
    onWheel: (event: WheelEvent) => {
      if (!event.ctrlKey) return;
      event.preventDefault();
      zoomTo(scale.current * SCALE.step ** -Math.sign(event.deltaY), event);
    },
    onPointerDown: () => Object.assign(dragged, { current: 0 }),
    onPointerMove: ({ buttons, movementX, movementY }: PointerEvent) => {
      if (buttons !== 1) return;
      dragged.current += Math.hypot(movementX, movementY);
      paper.current?.scrollBy(-movementX, -movementY);
    },
    onClickCapture: (event: Event) => void (dragged.current > DRAG && event.stopPropagation()),
  };
  return el(
    ".zoomed",
    {},
    el(
      ".zoom",
      {},
      button([icon("minus"), "Oddálit"], () => zoomTo(scale.current / SCALE.step)),
      button([icon("add"), "Přiblížit"], () => zoomTo(scale.current * SCALE.step), { title: "Ctrl + kolečko" }),
      button([icon("fit"), "Celý list"], fit),
      button("Čitelně", () => zoomTo(SCALE.readable), { title: "Ve skutečné velikosti" }),
    ),
    el(
      ".paper.drawn",
      { ref: paper, tabIndex: 0, "aria-label": "Náhled výkresu", ...panning },
      sheets.map((sheet, index) => h(Drawing, { sheet, proposed, line: lines?.[index] })),
    ),
  );
}
