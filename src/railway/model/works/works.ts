import { formatKm } from "../../../base/czech/km.js";
import { formatNumber } from "../../../base/czech/numbers.js";
import { capitalise } from "../../../base/czech/words.js";
import { crossSign, signTitle } from "../../../base/law/road-signs.js";
import type { Input } from "../../../input/schema/input.js";
import type { Crossing } from "../crossing.js";
import { protectionToday } from "../input/present.js";
import { isInUse, SIGNAL_NAMES } from "../terms.js";
import type { Lineside, Located } from "../track/lineside.js";
import { postWorks } from "./posts.js";
import type { Sign } from "./signs.js";
import { listedSigns } from "./signs.js";
import type { Work, WorkKind } from "./work.js";
import { actionOf } from "./work.js";

const DETECTOR_NAMES = { "axle-counter": "Počítací bod", "insulated-joint": "Izolovaný styk" };

export function signPlace({ side, where }: Sign): string {
  return `${side === "left" ? "vlevo" : "vpravo"} od trati ${where}`;
}

function signWork(code: string, rest: Omit<Work, "kind" | "title">): Work {
  return { kind: "sign", title: `Dopravní značka ${signTitle(code)}`, ...rest };
}

/** What stands in or by the house today, and is not there once the whole PZS is new. */
function leftBehind({ name: owner, path, state, facts, site, battery }: Crossing): Work[] {
  const { house, battery: capacity } = facts.present ?? {};
  const gone = (kind: WorkKind, title: string, key: string): Work[] =>
    state === "new" ? [{ kind, title, action: "removed", owner, name: "", count: 1, path: `${path}.${key}` }] : [];
  return [
    ...(protectionToday(facts) === "lights" ? gone("rack", "Vnitřní výstroj PZS", "present") : []),
    ...(house && !site.house ? gone("house", "Reléový domek", "present.house") : []),
    ...(capacity && !battery ? gone("battery", `Baterie ${formatNumber(capacity)} Ah`, "present.battery") : []),
  ];
}

function crossingWorks(crossing: Crossing, isStage: boolean): Work[] {
  const { name: owner, path, site, battery, state, signs, hasBlindSignal } = crossing;
  const { present } = crossing.facts;
  const posts = postWorks(crossing, isStage);
  const one = { owner, name: "", count: 1 };
  // Where the signs are ours to propose, the crosses go with the unlisted posts of today's lights.
  const crosses = (
    protectionToday(crossing.facts) === "lights" && signs.some(({ isProposed }) => isProposed) ? posts : []
  )
    .filter(({ kind, name }) => kind === "post" && name === "")
    .map(({ count, action, path: at }) =>
      signWork(crossSign(site.frame.tracks.length), { ...one, count, action, path: at }),
    );
  const works: Work[] = [...posts, ...crosses, ...leftBehind(crossing)];

  const blind = {
    ...one,
    kind: "blind-signal",
    title: "Zvuková signalizace pro nevidomé",
    path: `${path}.equipment.blindSignal`,
  } as const;
  // Where the job adds to equipment that is described without one, it adds this too.
  const isAdded =
    present !== undefined &&
    !present.blindSignal &&
    (present.blindSignal === false || posts.some(({ action }) => action === "added"));
  if (hasBlindSignal)
    works.push({ ...blind, action: isAdded && isInUse(crossing) ? "added" : actionOf(state, present?.blindSignal) });
  else if (present?.blindSignal && (state === "new" || crossing.facts.equipment?.blindSignal === false))
    works.push({ ...blind, action: "removed" });

  if (site.house)
    works.push({
      ...one,
      kind: "house",
      title: "Reléový domek",
      action: actionOf(site.house.state, present?.house),
      path: site.house.path,
    });
  if (battery) {
    const { voltage, capacity, type } = battery;
    const isOther = battery.state === "existing" && (present?.battery ?? capacity) !== capacity;
    works.push({
      ...one,
      kind: "battery",
      title: ["Baterie", voltage && `${formatNumber(voltage)} V`, `${formatNumber(capacity)} Ah`, type && `(${type})`]
        .filter(Boolean)
        .join(" "),
      formerTitle: present?.battery === undefined ? undefined : `Baterie ${formatNumber(present.battery)} Ah`,
      action: actionOf(isOther ? "new" : battery.state, present?.battery !== undefined),
      path: battery.path,
    });
  }
  return [
    ...works,
    ...signs.map((sign) =>
      signWork(sign.code, {
        ...one,
        name: signPlace(sign),
        post: sign.post,
        action: actionOf(sign.state),
        path: sign.path,
      }),
    ),
  ];
}

function linesideWorks({ signals, detectors, sections, speedBoards }: Lineside, input: Input): Work[] {
  const work = (kind: WorkKind, title: string, name: string, { state, path, km }: Located, formerKm?: string): Work => {
    const isThere = formerKm !== undefined;
    return { kind, title, name, path, count: 1, action: actionOf(state, isThere, isThere && formerKm !== km) };
  };
  return [
    ...signals.map((each) =>
      work(
        "signal",
        capitalise(SIGNAL_NAMES[each.kind]) + (each.fixed ? ", neproměnné provedení" : ""),
        each.name,
        each,
        each.facts.formerKm,
      ),
    ),
    ...detectors.map((each) =>
      work(
        "detector",
        each.kind ? DETECTOR_NAMES[each.kind] : "Počítací bod nebo izolovaný styk",
        each.name,
        each,
        each.facts.formerKm,
      ),
    ),
    // A counted section has no equipment of its own beside its heads and their evaluator.
    ...sections
      .filter(
        ({ kind, state, ends }) =>
          state && (kind === "insulated-joint" || (!kind && ends.some((end) => !end.detector))),
      )
      .map(({ name, path, state, kind }): Work => {
        const title = kind ? "Výstroj kolejového obvodu" : "Výstroj kolejového úseku";
        return { kind: "track-circuit", title, name, path, count: 1, action: actionOf(state) };
      }),
    ...speedBoards.map((each, index) =>
      work(
        "speed-board",
        "Rychlostník",
        `${formatNumber(each.speed)} km/h v km ${formatKm(each.km)}`,
        each,
        input.speedBoards?.[index]?.formerKm,
      ),
    ),
  ];
}

/** What a stage does that the final state does not. What it takes out of use, and the final state keeps, stays. */
function stageWorks(own: readonly Work[], settled: readonly Work[]): Work[] {
  return own.flatMap((work): Work[] => {
    const twins = settled.filter(
      ({ kind, owner, name }) => kind === work.kind && owner === work.owner && name === work.name,
    );
    if (twins.some(({ action }) => action === work.action) || ["kept", "unstated"].includes(work.action)) return [];
    if (work.action !== "removed" || twins.length === 0) return [work];
    return work.kind === "sign" ? [] : [{ ...work, action: "disconnected" }];
  });
}

/** Everything that the job builds, keeps or takes down. With the final state's works as `settled`, a stage's own. */
export function worksOf(
  input: Input,
  crossings: readonly Crossing[],
  lineside: Lineside,
  settled?: readonly Work[],
): Work[] {
  const placed = crossings.flatMap(({ signs }) => signs);
  const loose = listedSigns(input)
    .filter(({ code, state }) => !placed.some((each) => each.code === code && each.state === state))
    .map(({ code, state, count = 1, path }) => signWork(code, { name: "", count, action: actionOf(state), path }));
  const works = [
    ...crossings.flatMap((each) => crossingWorks(each, settled !== undefined)),
    ...linesideWorks(lineside, input),
  ];
  return settled ? stageWorks(works, settled) : [...works, ...loose];
}
