import type { VNode } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { isWithin, type Path } from "../../../input/source/paths.js";
import type { Point } from "../../../paper/content/drawing.js";
import type { SheetView } from "../../protocol.js";
import { el } from "../dom.js";
import { showField } from "../navigate.js";
import { store } from "../store.js";

interface Props {
  readonly sheet: SheetView;
  /** A path to light, from where it starts. */
  readonly line?: readonly Point[];
  /** What a proposal adds. It is marked, and the sheet then leads nowhere, since the form does not have it yet. */
  readonly proposed?: readonly Path[];
}

/** Lines are thin, so the pointer also finds what lies this many pixels around it. */
const AROUND = [0, 3, -3, 6, -6]
  .flatMap((x, _, all) => all.map((y) => [x, y] as const))
  .sort((a, b) => Math.hypot(...a) - Math.hypot(...b));

function objectAt({ clientX, clientY }: MouseEvent, { objects }: SheetView): Element | undefined {
  for (const [x, y] of AROUND) {
    const group = document.elementFromPoint(clientX + x, clientY + y)?.closest("g[id]");
    if (group && Object.hasOwn(objects, group.id)) return group;
  }
  return undefined;
}

/** One sheet, in which a click on an object leads to its fields. */
export function Drawing({ sheet, line = [], proposed }: Props): VNode {
  const holder = useRef<HTMLElement>(null);
  const mark = (name: string, test: (group: Element) => boolean): void => {
    for (const group of holder.current?.querySelectorAll("g[id]") ?? []) group.classList.toggle(name, test(group));
  };
  useLayoutEffect(() => {
    holder.current?.replaceChildren(new DOMParser().parseFromString(sheet.svg, "image/svg+xml").documentElement);
  }, [sheet.svg]);
  useLayoutEffect(() => {
    const [start] = line;
    if (!start) return undefined;
    const lit = document.createElementNS("http://www.w3.org/2000/svg", "path");
    lit.setAttribute("class", "lit");
    // A stroke marks where it starts.
    lit.setAttribute("d", `M${start}m0-3v6M${line.join("L")}`);
    holder.current?.firstElementChild?.append(lit);
    return () => lit.remove();
  }, [sheet.svg, line]);
  useLayoutEffect(() => {
    const around = Object.values(sheet.objects).filter((path) => !proposed && isWithin(store.current ?? "", path));
    const innermost = around.sort((a, b) => b.length - a.length)[0];
    mark("chosen", ({ id }) => innermost !== undefined && sheet.objects[id] === innermost);
    mark("proposed", ({ id }) => proposed?.some((path) => isWithin(sheet.objects[id] ?? "", path)) === true);
  }, [sheet, store.current]);

  const frame = { ref: holder, style: { "--width": sheet.size[0] } };
  if (proposed) return el(".sheet", frame);
  return el(".sheet", {
    ...frame,
    onPointerMove: (event: PointerEvent) => {
      const group = event.buttons === 0 ? objectAt(event, sheet) : undefined;
      mark("pointed", (each) => each === group);
      holder.current?.classList.toggle("pointing", group !== undefined);
    },
    onClick: (event: MouseEvent) => {
      const path = sheet.objects[objectAt(event, sheet)?.id ?? ""];
      if (path) showField(path);
    },
  });
}
