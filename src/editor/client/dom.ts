import { type ComponentChildren, h, type VNode } from "preact";

// The page is built from elements and text nodes only, so that nothing a user typed is ever parsed as HTML.

type Attributes = Readonly<Record<string, unknown>>;
export type View = VNode | false | undefined;

/** An element from a tag with its classes, such as `button.primary`. */
export function el(
  selector: string,
  { class: more, ...attributes }: Attributes = {},
  ...children: ComponentChildren[]
): VNode {
  const [tag = "", ...classes] = selector.split(".");
  const names = [...classes, ...[more].flat()].filter(Boolean).join(" ");
  return h(tag || "div", { class: names || undefined, ...attributes }, ...children) as VNode;
}

/** Outlines on a square of 16. */
const ICONS = {
  add: "M8 3v10M3 8h10",
  check: "M3 8.500l3.2 3.200L13 4.5",
  close: "M4 4l8 8M12 4l-8 8",
  copy: "M5.5 5.500h8v8h-8zM10.5 3.500v-1h-8v8h1",
  down: "M4 6l4 4 4-4",
  error: "M8 1.500a6.5 6.5 0 1 0 0 13a6.5 6.5 0 0 0 0-13M5.8 5.800l4.4 4.400M10.2 5.800l-4.4 4.4",
  file: "M3.5 1.500h6l3 3v10h-9zM9.5 1.500v3h3",
  fit: "M2 6V2h4M10 2h4v4M14 10v4h-4M6 14H2v-4",
  folder: "M1.5 3.500h4.500l1.5 2h7v8h-13z",
  link: "M6.5 9.500l3-3M7 4.500l1-1a2.8 2.8 0 0 1 4.5 4.500l-1 1M9 11.500l-1 1a2.8 2.8 0 0 1-4.5-4.500l1-1",
  minus: "M3 8h10",
  redo: "M10.5 3l3 3-3 3M13.5 6H6a3.5 3.5 0 0 0 0 7h3",
  right: "M6 4l4 4-4 4",
  table: "M2 3h12v10H2zM2 6.500h12M2 9.800h12M6.5 3v10",
  trash: "M2.5 4h11M6 4V2.200h4V4M4 4l.6 10h6.800L12 4",
  undo: "M5.5 3l-3 3 3 3M2.5 6H10a3.5 3.5 0 0 1 0 7H7",
  up: "M8 13V3M4 7l4-4 4 4",
  warning: "M8 2l6.5 11.500h-13zM8 6.500v3.300M8 11.500v.2",
  widen: "M1.5 8h13M4.5 5l-3 3 3 3M11.5 5l3 3-3 3",
} as const;

type Icon = keyof typeof ICONS;

export function icon(name: Icon): VNode {
  return el("svg.icon", { viewBox: "0 0 16 16", "aria-hidden": true, class: name }, el("path", { d: ICONS[name] }));
}

export function button(
  label: ComponentChildren,
  onClick: (event: MouseEvent) => unknown,
  attributes: Attributes = {},
): VNode {
  return el("button", { type: "button", onClick, ...attributes }, label);
}

/** For a button that goes when it is pressed: the second click of a double one would land on whatever comes next. */
export function once(action: () => unknown): (event: MouseEvent) => unknown {
  return ({ detail }) => detail > 1 || action();
}

export function iconButton(
  name: Icon,
  title: string,
  onClick: (event: MouseEvent) => unknown,
  attributes: Attributes = {},
): VNode {
  return button(icon(name), onClick, { class: "bare", title, "aria-label": title, ...attributes });
}

export function valueIn({ currentTarget }: Event): string {
  return (currentTarget as HTMLInputElement).value;
}

export function logo(): VNode {
  const cross = el(
    "svg",
    { viewBox: "0 0 24 24", "aria-hidden": true },
    ...["M3 5l18 14M3 19L21 5", "M6.6 7.8l10.8 8.4M6.6 16.2l10.8-8.4"].map((d) => el("path", { d })),
  );
  return el("span.logo", {}, cross, "pzsdoc");
}
