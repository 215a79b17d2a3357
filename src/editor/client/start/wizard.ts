import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { childPath, type Path } from "../../../input/source/paths.js";
import { applies } from "../../form/applies.js";
import { GUIDE } from "../../form/layout.js";
import { specAt } from "../../form/paths.js";
import type { Offer, Order, Spec, StartView } from "../../protocol.js";
import { isCalledFor, questionGroups, treeOf } from "../../start/questions.js";
import { addressOf, post } from "../api.js";
import { button, el, icon, type View, valueIn } from "../dom.js";
import { textOf } from "../form/input.js";
import { sketch } from "../form/sketch.js";
import { pageAddress } from "../navigate.js";
import { named, useQuestions } from "../questions.js";
import { store } from "../store.js";

interface Props {
  readonly view: StartView;
  readonly offer: Offer;
  back(): void;
}

const NEW_OFFICE = "*";
const FILE: Spec = { key: "file", label: "Název souboru", kind: "text", isRequired: true };
export const NEW_PROJECT: Offer = {
  id: "",
  title: "Nový projekt",
  detail: "Odpovíte na několik otázek a pzsdoc navrhne zbytek.",
};

function freeName({ projects }: StartView): string {
  const names = ["projekt.yaml", ...projects.map((_, index) => `projekt-${index + 2}.yaml`)];
  return names.find((name) => !projects.some(({ id }) => id === name)) ?? "";
}

function prefilled(view: StartView): Record<Path, string> {
  const { spec, file, exists } = store.setup;
  const today = new Date();
  const usual = Object.entries(view.newOffice).map(([path, value]) => [
    path,
    textOf(specAt(spec, path) ?? FILE, value),
  ]);
  return {
    ...Object.fromEntries(usual),
    file: file && !exists ? file : freeName(view),
    "project.date": `${today.getDate()}. ${today.getMonth() + 1}. ${today.getFullYear()}`,
  };
}

/** The few questions that make a new project, or a copy of an example. */
export function Wizard({ view, offer, back }: Props): VNode {
  const { answers, focus, given, ask, submit, complaints, isSending } = useQuestions(prefilled(view));
  const isNew = offer === NEW_PROJECT;
  const usual = view.offices.find(({ title, detail }) => title !== detail)?.id;
  const [office, setOffice] = useState(usual ?? (isNew && view.offices.length === 0 ? NEW_OFFICE : ""));
  const [crossings, setCrossings] = useState(1);
  const groups = isNew ? questionGroups(crossings) : [];
  const all = groups.flatMap(({ main, rare }) => [...main, ...rare]);
  const values = treeOf(given(all));
  const stated = view.offices.find(({ id }) => id === office)?.states ?? [];
  const isAsked = (path: Path): boolean =>
    !stated.includes(path) && isCalledFor(path, values) && applies(specAt(store.setup.spec, path), values, path);

  const onSubmit = (event: Event): void => {
    event.preventDefault();
    const order: Order = {
      file: answers.file ?? "",
      example: isNew ? undefined : offer.id,
      answers: given(all.filter(isAsked)),
      office: office === NEW_OFFICE ? given(Object.keys(view.newOffice)) : office || undefined,
    };
    submit(async () => {
      const { file } = await post<{ file: string }>("create", order);
      location.assign(addressOf("", "", file) + (isNew ? pageAddress(GUIDE.site) : ""));
    });
  };
  const card = (title: string, ...body: unknown[]): VNode => el(".card", {}, el("h2", {}, title), ...(body as VNode[]));
  const fields = (paths: readonly Path[]): View[] =>
    paths.map((path) => {
      const spec = named(path);
      // It is asked only where crossing signals need it.
      return ask(path, spec && path === "line.longestTrain" ? { ...spec, isRequired: true } : spec);
    });
  const count = el(
    ".actions",
    {},
    button([icon("add"), "Přidat další přejezd"], () => setCrossings(crossings + 1), { class: "link" }),
    crossings > 1 &&
      button([icon("trash"), "Odebrat tento přejezd"], () => setCrossings(crossings - 1), { class: "link" }),
  );
  const cards = groups.map(({ title, main, rare, more }) => {
    const crossing = /^crossings\.\d+/.exec(main[0] ?? "")?.[0];
    const asked = main.filter(isAsked);
    const figure = (path: Path): View =>
      path === `${crossing}.angle` && sketch((key) => answers[childPath(crossing ?? "", key)] || undefined, focus);
    return (
      asked.length > 0 &&
      card(
        title,
        asked.map((path) => el("", { key: path }, figure(path), fields([path]))),
        rare.some(isAsked) && el("details", {}, el("summary", {}, more), fields(rare.filter(isAsked))),
        crossing === `crossings.${crossings - 1}` && count,
      )
    );
  });
  const offices = [
    ["", "Žádný"],
    ...view.offices.map(({ id, title }) => [id, id === title ? id : `${title} (${id})`]),
    [NEW_OFFICE, "Založit nový…"],
  ];
  const choice = el(
    "select",
    { id: "office", value: office, onChange: (event: Event) => setOffice(valueIn(event)) },
    offices.map(([value, label]) => el("option", { value }, label)),
  );
  return el(
    "form.page",
    { onSubmit },
    el("h1", {}, offer.title),
    el(
      "p.lead",
      {},
      isNew
        ? "Z těchto údajů pzsdoc navrhne celé zařízení. Co teď nevíte, přeskočte; na nutné údaje se průvodce zeptá znovu."
        : "Ve vaší složce vznikne kopie příkladu, kterou můžete libovolně měnit.",
    ),
    cards,
    card(
      "Soubory",
      ask("file", { ...FILE, help: `uloží se do složky ${view.folder}` }),
      el(
        ".field",
        {},
        el("label", { for: "office" }, "Společný soubor kanceláře"),
        el(".value", {}, choice, el("p.help", {}, "Údaje, které platí pro všechny vaše projekty")),
      ),
    ),
    office === NEW_OFFICE &&
      card(
        "Kancelář",
        el(
          "p.help.lead",
          {},
          "Vyplňujete jen jednou. Předvyplněné údaje jsou ukázkové a tisknou se: upravte je podle své praxe.",
        ),
        fields(Object.keys(view.newOffice)),
      ),
    el(
      "footer.sticky",
      {},
      el("", {}, complaints),
      button("Zpět", back),
      el("button.primary", { type: "submit", disabled: isSending }, "Založit projekt"),
    ),
  );
}
