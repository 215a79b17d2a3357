import { h, type VNode } from "preact";
import { useState } from "preact/hooks";
import { GUIDE, SITE_BLOCKS } from "../../form/layout.js";
import { specAt, trailOf } from "../../form/paths.js";
import type { Finding } from "../../protocol.js";
import { listAt } from "../actions.js";
import { button, el, icon, type View } from "../dom.js";
import { block } from "../form/group.js";
import { askToIssue } from "../issue/actions.js";
import { pageAddress } from "../navigate.js";
import { findingItem } from "../results/findings.js";
import { store } from "../store.js";
import { askToPropose } from "./proposal.js";
import { Question } from "./question.js";

export const isInGuide = (): boolean => Object.values(GUIDE).includes(store.page) && store.state.values !== undefined;
/** It cannot be calculated until the proposal is accepted. */
export const isBare = (): boolean => store.state.findings.some(({ isProposable }) => isProposable);

const keyOf = ({ code, path, message }: Finding): string => `${code} ${path} ${message}`;
const next = (label: string, run: () => unknown): VNode => el(".actions", {}, button(label, run, { class: "primary" }));

function site(): View[] {
  const { spec: root } = store.setup;
  const crossings = listAt("crossings");
  const blocks = SITE_BLOCKS.flatMap((pattern) =>
    pattern.includes("*") ? crossings.map((_, index) => pattern.replace("*", String(index))) : [pattern],
  ).map((path) => {
    const spec = specAt(root, path);
    const isOfOne = crossings.length > 1 && path.startsWith("crossings");
    return (
      spec && block(isOfOne ? { ...spec, label: trailOf(root, store.state.values, path).join(" › ") } : spec, path)
    );
  });
  const lead = "Doplňte jen to, co u přejezdu opravdu je. Návrh se tomu přizpůsobí.";
  return [el("p.lead", {}, lead), ...blocks, next("Pokračovat k návrhu", askToPropose)];
}

/** The findings, errors first, one at a time. A rule that is unconfirmed has no answer that could be typed. */
function Questions(): VNode {
  const [skipped, setSkipped] = useState<readonly string[]>([]);
  const { findings } = store.state;
  const unconfirmed = findings.filter(({ code }) => code === "unconfirmed-rule");
  const open = findings.filter((each) => !unconfirmed.includes(each) && !each.isProposable);
  const waiting = open.filter((each) => !skipped.includes(keyOf(each)));
  const finding = waiting.find(({ severity }) => severity === "error") ?? waiting[0];
  if (finding) {
    const skip = (): void => setSkipped([...skipped, keyOf(finding)]);
    return h(Question, { key: keyOf(finding), finding, left: waiting.length, skip }) as VNode;
  }
  return el(
    ".card.question",
    {},
    open.length > 0
      ? el(
          "p",
          {},
          `Přeskočené otázky: ${open.length}. `,
          button("Projít znovu", () => setSkipped([]), { class: "link" }),
        )
      : !isBare() && el("p.fine", {}, icon("check"), "Všechny otázky jsou zodpovězeny."),
    unconfirmed.length > 0 && [el("h2", {}, "Před podpisem ověřte"), el("ul", {}, unconfirmed.map(findingItem))],
    isBare() ? next("Pokračovat k návrhu", askToPropose) : next("Pokračovat k vydání", askToIssue),
  );
}

/** Leads from the site, over the proposal and what it leaves open, to the issue. */
export function Guide(): VNode {
  const step = (page: string, title: string): VNode =>
    el("a", { href: pageAddress(page), "aria-current": store.page === page || undefined }, title);
  return el(
    ".page.guide",
    { key: store.page },
    el("h1", {}, "Průvodce"),
    el(".chips", {}, step(GUIDE.site, "Místo stavby"), step(GUIDE.questions, "Otázky")),
    store.page === GUIDE.site ? site() : h(Questions, {}),
  );
}
