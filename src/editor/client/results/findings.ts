import { h, type VNode } from "preact";
import { capitalise, plural } from "../../../base/czech/words.js";
import { fieldOf, inWords, specAt, trailOf } from "../../form/paths.js";
import type { Change, Finding } from "../../protocol.js";
import { sayDone } from "../actions.js";
import { send } from "../commands.js";
import { button, el, icon, once, type View } from "../dom.js";
import { showFinding } from "../navigate.js";
import { store, update } from "../store.js";
import { WaiverDialog } from "./waive.js";

/** A cure that changes another field than the finding's own says which. */
function cureText(cure: Change, own: string | undefined): string {
  const { spec: root } = store.setup;
  const spec = specAt(root, cure.path);
  if (cure.kind === "add") return `Přidat: ${inWords(fieldOf(spec, "0"), cure.item)}`;
  const target = cure.path === own ? "" : `${trailOf(root, store.state.values, cure.path).slice(-2).join(" › ")}: `;
  return `Nastavit ${target}${cure.kind === "set" ? inWords(spec, cure.value) : ""}`;
}

export function cureButton({ cure, path }: Finding): View {
  if (!cure) return undefined;
  const trail = trailOf(store.setup.spec, store.state.values, cure.path).join(" › ");
  const apply = async (): Promise<void> => {
    const { text } = store.state;
    await send(cure);
    if (store.state.text !== text) sayDone(`Upraveno: ${trail}`);
  };
  return button([icon("check"), cureText(cure, path)], once(apply), { class: "cure", title: trail });
}

export function findingItem(finding: Finding): VNode {
  const { severity, message, hint, path, file, line, waiver, isProvisional, frame } = finding;
  const trail = path ? trailOf(store.setup.spec, store.state.values, path).join(" › ") : undefined;
  const place = [
    isProvisional && "Předběžně",
    trail,
    file && (!trail || (file !== store.state.file && finding.code !== "missing-data")) && `${file}, řádek ${line}`,
  ]
    .filter(Boolean)
    .join("; ");
  const words = [el("span.message", {}, capitalise(message), " ", hint), el("span.place", {}, place)];
  const waive =
    waiver &&
    button("Odůvodnit…", () => update({ dialog: () => h(WaiverDialog, { finding }) as VNode }), { class: "link" });
  return el(
    "li.finding",
    { class: severity },
    icon(severity),
    el(
      "",
      {},
      button(words, () => showFinding(finding), { class: "jump" }),
      frame && el("pre", {}, frame),
      (finding.cure || waive) && el(".actions", {}, cureButton(finding), waive),
    ),
  );
}

function tally(): string {
  const { findings } = store.state;
  const errors = findings.filter(({ severity }) => severity === "error").length;
  const parts = [
    errors && `${errors} ${plural(errors, "chyba", "chyby", "chyb")}`,
    findings.length > errors && `${findings.length - errors} upozornění`,
  ];
  return parts.filter(Boolean).join(", ");
}

export function findingList(): VNode {
  const { findings, waived, isShared } = store.state;
  return el(
    ".findings",
    {},
    el("h2", {}, "Nálezy", el("small", { "aria-live": "polite" }, tally())),
    findings.length > 0
      ? el("ul", {}, findings.map(findingItem))
      : el("p.fine", {}, icon("check"), isShared ? "Žádná chyba v zápisu." : "Kontroly nenašly chybu ani upozornění."),
    waived > 0 && el("p.help", {}, el("a", { href: "#waivers" }, `Odůvodněná upozornění: ${waived}`)),
  );
}
