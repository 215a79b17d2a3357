import type { ComponentChildren, VNode } from "preact";
import { childPath, type Path, parentPath, valueAt } from "../../../input/source/paths.js";
import { arrange, isInUse } from "../../form/arrange.js";
import { CARDS, OPEN } from "../../form/layout.js";
import { isPlain, itemTitle, patternOf } from "../../form/paths.js";
import type { Spec } from "../../protocol.js";
import { addItem, listAt } from "../actions.js";
import { button, el, icon } from "../dom.js";
import { importButton } from "../import/open.js";
import { sight } from "../navigate.js";
import { store } from "../store.js";
import { field, leftOutNote, provenance } from "./field.js";
import { isUnfolded, section, toggle } from "./section.js";
import { sketch } from "./sketch.js";
import { itemTools, table } from "./table.js";

// A form is drawn from its spec alone: a field for a plain value, a section for a group, a table or cards for a list.

/** The fields of a group, without those that are shown elsewhere. */
export function fieldsOf(group: Spec, path: Path, omitted: readonly Spec[] = []): ComponentChildren {
  const arranged = arrange(group, path, sight()).filter(({ spec }) => !omitted.includes(spec));
  const rare = arranged.filter(({ isFolded }) => isFolded).length;
  const isOpen = isUnfolded(`${path}+`, false);
  const shown = arranged.filter(({ isFolded }) => isOpen || !isFolded).map(({ spec }) => spec);
  const label = [icon(isOpen ? "minus" : "add"), isOpen ? "Skrýt méně časté údaje" : `Méně časté údaje (${rare})`];
  const more =
    rare > 0 && button(label, () => toggle(`${path}+`), { key: "more", class: "link more", "aria-expanded": isOpen });
  const draw = (spec: Spec): VNode => block(spec, childPath(path, spec.key));
  return [...shown.filter(isPlain).map(draw), more, ...shown.filter((spec) => !isPlain(spec)).map(draw)];
}

function cards(list: Spec, item: Spec, path: Path): ComponentChildren {
  return listAt(path).map((value, index) => {
    const at = childPath(path, index);
    const title = itemTitle(list, value, index);
    const covered = path === "waivers" ? store.state.waivers.covered[index] : undefined;
    return section({
      path: at,
      title,
      isOpen: true,
      tools: itemTools(path, index, title),
      body: () => [leftOutNote(at), covered?.map((message) => el("p.quoted", {}, message)), fieldsOf(item, at)],
    });
  });
}

function listBody(list: Spec, item: Spec, path: Path): ComponentChildren {
  const hasCards = CARDS.test(patternOf(path));
  return [
    provenance(list, path),
    hasCards ? cards(list, item, path) : table(list, item, path, fieldsOf),
    el(
      ".actions",
      {},
      button([icon("add"), "Přidat"], () => addItem(path), { "aria-label": `Přidat: ${list.label}` }),
      !hasCards && importButton(path),
    ),
  ];
}

export function block(spec: Spec, path: Path, isOpen = false): VNode {
  if (isPlain(spec)) return field(spec, path);
  const { label: title, help, item } = spec;
  const common = { path, title, help, isOpen: isOpen || OPEN.test(patternOf(path)) || isInUse(sight(), path) };
  if (item) return section({ ...common, count: listAt(path).length, body: () => listBody(spec, item, path) });
  const crossing = /^crossings\.\d+\.dimensions$/.test(path) ? parentPath(path) : undefined;
  const figure = crossing && sketch((key) => valueAt(store.state.values, `${crossing}.${key}`), store.current);
  return section({ ...common, body: () => [figure, fieldsOf(spec, path)] });
}
