import type { VNode } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import { complain } from "../api.js";
import { el } from "../dom.js";
import type { mount } from "./code.js";

export function YamlTab(): VNode {
  const holder = useRef<HTMLElement>(null);
  const [editor, setEditor] = useState<ReturnType<typeof mount>>();
  useEffect(() => {
    import("./code.js").then((code) => holder.current && setEditor(code.mount(holder.current)), complain);
  }, []);
  useEffect(() => editor?.destroy, [editor]);
  useEffect(() => editor?.refresh());
  return el(
    ".yaml",
    {},
    el(".code", { ref: holder }),
    el("p.help", {}, "Ctrl+mezerník nabídne klíče a hodnoty, Ctrl+F hledá. Klávesami Esc a Tab pole opustíte."),
  );
}
