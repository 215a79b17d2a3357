import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { childPath, parentPath } from "../../../input/source/paths.js";
import { applies } from "../../form/applies.js";
import { specAt } from "../../form/paths.js";
import type { Offer, Order, Spec, StartView } from "../../protocol.js";
import { addressOf, post } from "../api.js";
import { button, el, valueIn } from "../dom.js";
import { sketch } from "../form/sketch.js";
import { useQuestions } from "../questions.js";
import { store } from "../store.js";

interface Props {
  readonly view: StartView;
  readonly offer: Offer;
  back(): void;
}

const NEW_OFFICE = "*";
const FILE: Spec = { key: "file", label: "Název souboru", kind: "text", isRequired: true };
/** A question goes to the last group that takes its path. */
const GROUPS: readonly (readonly [title: string, pattern: RegExp])[] = [
  ["Stavba", /./],
  ["Trať", /^line\./],
  ["Přejezd", /^crossings\./],
  ["Dosavadní zabezpečení", /\.present\./],
  ["Geometrie přejezdu", /\.(angle|trackSpacing|road|dimensions)/],
  ["Chodník", /\.footways\./],
  ["Provizorní stav", /^stages\./],
];

function freeName({ projects }: StartView): string {
  const names = ["projekt.yaml", ...projects.map((_, index) => `projekt-${index + 2}.yaml`)];
  return names.find((name) => !projects.some(({ id }) => id === name)) ?? "";
}

/** The few questions that make a project of one kind, or a copy of an example. */
export function Wizard({ view, offer, back }: Props): VNode {
  const { setup } = store;
  const { answers, focus, ask, submit, complaints, isSending } = useQuestions({
    file: setup.file && !setup.exists ? setup.file : freeName(view),
  });
  const [office, setOffice] = useState(view.offices.find(({ title, detail }) => title !== detail)?.id ?? "");
  const barriers = offer.questions?.includes("crossings.0.barriers") ? answers["crossings.0.barriers"] : "none";
  const questions = (offer.questions ?? []).filter(
    (path) =>
      !barriers ||
      !path.includes(".dimensions.") ||
      applies(specAt(setup.spec, path), { crossings: [{ barriers }] }, path),
  );
  const pick = (paths: readonly string[]): Order["answers"] =>
    Object.fromEntries(paths.map((path) => [path, answers[path] ?? ""]));

  const onSubmit = (event: Event): void => {
    event.preventDefault();
    const source = offer.questions ? { kind: offer.id } : { example: offer.id };
    const order: Order = {
      file: answers.file ?? "",
      ...source,
      answers: pick(questions),
      office: office === NEW_OFFICE ? pick(view.officeQuestions) : office || undefined,
    };
    submit(async () => location.assign(addressOf("", "", (await post<{ file: string }>("create", order)).file)));
  };
  const card = (title: string, ...body: unknown[]): VNode => el(".card", {}, el("h2", {}, title), ...(body as VNode[]));
  const groups = GROUPS.map(([title], index) => {
    const paths = questions.filter((path) => GROUPS.findLastIndex(([, pattern]) => pattern.test(path)) === index);
    const figure =
      paths.includes("crossings.0.angle") &&
      sketch((key) => (key === "barriers" ? barriers : answers[childPath("crossings.0", key)]) || undefined, focus);
    return (
      paths.length > 0 &&
      card(
        title,
        figure,
        paths.map((path) => ask(path)),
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
  const ofOffice = (path: string): VNode | undefined => {
    const spec = specAt(setup.spec, path);
    return ask(
      path,
      spec && path === "designer.name"
        ? { ...spec, label: `${specAt(setup.spec, parentPath(path))?.label}: název` }
        : spec,
    );
  };
  return el(
    "form.page",
    { onSubmit },
    el("h1", {}, offer.title),
    el(
      "p.lead",
      {},
      offer.questions
        ? "Vyplňte, co už víte. Ostatní doplníte v editoru, který sám ukáže, co ještě chybí."
        : "Ve vaší složce vznikne kopie příkladu, kterou můžete libovolně měnit.",
    ),
    groups,
    card(
      "Soubory",
      ask("file", { ...FILE, help: `uloží se do složky ${view.folder}` }),
      el(
        ".field",
        {},
        el("label", { for: "office" }, "Společný soubor kanceláře"),
        el(".value", {}, choice, el("p.help", {}, "Údaje, které platí pro všechny vaše projekty")),
      ),
      office === NEW_OFFICE && view.officeQuestions.map(ofOffice),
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
