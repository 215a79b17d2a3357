import type { VNode } from "preact";
import { useRef, useState } from "preact/hooks";
import { fold } from "../../../base/czech/words.js";
import type { Suggestion } from "../../protocol.js";
import { el, icon, valueIn } from "../dom.js";

interface Props {
  readonly attributes: Readonly<Record<string, unknown>>;
  readonly text: string;
  /** The field holds several values, and a choice is added to them. */
  readonly isList: boolean;
  suggest(): readonly Suggestion[];
  onType(text: string): void;
}

const MAX_SHOWN = 200;
const HEIGHT = 220;

/** A text field that offers the project's own names. The browser's own list would hide all but the present value. */
export function Combo({ attributes, text, isList, suggest, onType }: Props): VNode {
  const [open, setOpen] = useState<{ readonly filter: string; readonly active: number }>();
  const input = useRef<HTMLInputElement>(null);
  const offered = open
    ? suggest()
        .filter(({ value }) => fold(value).includes(fold(open.filter)))
        .slice(0, MAX_SHOWN)
    : [];
  const choose = (value: string): void => {
    const others = isList ? text.split(/;\s*/).filter((each) => each && each !== open?.filter && each !== value) : [];
    onType([...others, value].join("; "));
    setOpen(undefined);
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    const chosen = offered[open?.active ?? -1];
    if (step && (open || step > 0))
      setOpen({
        filter: open?.filter ?? "",
        active: Math.max(0, Math.min(offered.length - 1, (open?.active ?? -1) + step)),
      });
    else if (event.key === "Enter" && chosen) choose(chosen.value);
    else if (event.key === "Escape" && offered.length > 0) setOpen(undefined);
    else return;
    event.preventDefault();
    event.stopPropagation();
  };
  const box = offered.length > 0 ? input.current?.getBoundingClientRect() : undefined;
  const place =
    box && (box.bottom + HEIGHT > innerHeight ? `bottom:${innerHeight - box.top}px` : `top:${box.bottom}px`);
  const options = offered.map(({ value, detail }, index) =>
    el(
      "li",
      {
        id: `option-${index}`,
        role: "option",
        "aria-selected": index === open?.active,
        ref: (node: Element | null) => void (index === open?.active && node?.scrollIntoView({ block: "nearest" })),
        onClick: () => choose(value),
      },
      value,
      el("small", {}, detail),
    ),
  );
  return el(
    "span.combo",
    { onFocusOut: () => setOpen(undefined) },
    el("input", {
      ...attributes,
      ref: input,
      value: text,
      role: "combobox",
      "aria-expanded": box !== undefined,
      "aria-activedescendant": open && open.active >= 0 ? `option-${open.active}` : undefined,
      onKeyDown,
      onClick: () => setOpen(open ? undefined : { filter: "", active: -1 }),
      onInput: (event: Event) => {
        setOpen({ filter: valueIn(event).split(/;\s*/).at(-1) ?? "", active: -1 });
        onType(valueIn(event));
      },
    }),
    icon("down"),
    box &&
      el(
        "ul",
        {
          role: "listbox",
          style: `left:${box.left}px;min-width:${box.width}px;${place}`,
          onMouseDown: (event: Event) => event.preventDefault(),
        },
        options,
      ),
  );
}
