import type { Arrester } from "../cables/surge.js";
import type { Project } from "../project.js";
import { isSupplied } from "../terms.js";
import type { Term } from "./items.js";
import { ITEMS } from "./items.js";

const GUARDED: Readonly<Record<Arrester["at"], string>> = {
  mains: "přípojky",
  dc: "stejnosměrného rozvodu",
  light: "kabelu k výstražníku",
  boom: "kabelu k závoře",
  signal: "kabelu k návěstidlu",
  detector: "kabelu k počítacímu bodu",
  device: "kabelu k venkovnímu zařízení",
};
const EARTHED = {
  light: "výstražníku",
  boom: "závory",
  signal: "návěstidla",
  detector: "kolejnic u počítacího bodu",
  device: "venkovního zařízení",
};

export function protectionTerms({ surge, final }: Project): Term[] {
  // One row has them all, so a single insulated joint gives them their common name.
  const hasJoints = final.detectors.some((each) => each.kind !== "axle-counter" && isSupplied(each));
  const worded = (words: string): string =>
    hasJoints ? words.replace("počítacímu bodu", "hranici úseku").replace("počítacího bodu", "hranice úseku") : words;
  const one = (label: string, ...inputs: string[]): Omit<Term, "kind"> => ({
    state: "new",
    value: 1,
    label,
    shownIn: "surge",
    inputs,
  });
  const arrester = (stated: Arrester | undefined, label: string, path: string): Term[] => {
    if (!stated) return [];
    const name = [`${ITEMS.arrester[2]} ${worded(GUARDED[stated.at])}`, stated.type].filter(Boolean).join(", ");
    return [{ ...one(label, "surgeProtection.arresters", path), kind: "arrester", variant: stated.at, name }];
  };
  return (surge?.houses ?? []).flatMap(({ crossing, supplies, circuits }): Term[] => {
    const [house, built] = [`RD ${crossing.name}`, `${crossing.path}.state`];
    const ofObjects = circuits.flatMap(({ service, objects, isEarthed, isBonded, arrester: stated }) =>
      objects.flatMap(({ label, path }): Term[] => {
        const joinedBy = (kind: "earthing" | "bonding", key: string): Term => ({
          ...one(label, `surgeProtection.${key}`, `${path}.state`),
          kind,
          variant: service,
          name: `${ITEMS[kind][2]} ${worded(EARTHED[service])}`,
        });
        return [
          ...arrester(stated, label, `${path}.state`),
          ...(isEarthed ? [joinedBy("earthing", "earthed")] : []),
          ...(isBonded ? [joinedBy("bonding", "bonded")] : []),
        ];
      }),
    );
    return [
      ...arrester(supplies?.mainsArrester, house, built),
      ...arrester(supplies?.dcArrester, house, built),
      ...ofObjects,
    ];
  });
}
