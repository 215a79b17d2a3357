import { formatKm } from "../../../base/czech/km.js";
import { formatNumber, round } from "../../../base/czech/numbers.js";
import { total, unique } from "../../../base/lists.js";
import type { Path } from "../../../input/source/paths.js";
import type { Cable } from "../cables/cable.js";
import { drumJoints } from "../cables/cabling.js";
import type { Stretch } from "../cables/earthworks.js";
import { joined, roadInputs, spurLength } from "../cables/earthworks.js";
import { isLaid } from "../cables/orders.js";
import type { CableRoute } from "../cables/routes.js";
import { covers, SIDE_NAMES, spanName } from "../cables/routes.js";
import { lengthOf } from "../cables/way.js";
import type { Project } from "../project.js";
import { standingClauses } from "../report/clauses.js";
import { STRUCTURE_NAMES } from "../terms.js";
import type { Term } from "./items.js";
import { DERIVED_PLACES, ITEMS } from "./items.js";

const COVERS = { foil: "foil", trough: "trough", duct: "protective-duct" } as const;

const waysOf = (cables: readonly Cable[]): Path[] => unique(cables.flatMap(({ wayInputs }) => wayInputs));
/** What only temporary cables use is temporary itself. */
const stateOf = (cables: readonly Cable[]): Term["state"] =>
  cables.some(({ state }) => state === "new") ? "new" : "temporary";

export function cableTerms(project: Project): Term[] {
  const { cabling, paperwork } = project;
  const ordered = standingClauses(project).includes("cable-laying")
    ? { orderedBy: "cable-laying" }
    : { toldIn: "cabling" };
  const derived = cabling.cables.flatMap((cable): Term[] => {
    const { name, type, state, length, from, to, causes } = cable;
    if (state === "existing") return [];
    const common = {
      variant: type.value,
      state,
      label: name,
      by: cable.suppliedBy,
      topic: cable.service === "mains" ? "power" : undefined,
      shownIn: "cableSchema",
      inputs: [...causes, type.path],
    } as const;
    const inputs = [...cable.inputs, type.path];
    const own: Term = { ...common, kind: "cable", value: length, inputs };
    if (state === "removed" || cable.suppliedBy) return [own];
    const open = [from, to].filter((end) => end.kind === "km" && !end.isEquipment);
    // Two new cables that meet at a km share one joint.
    const isFirstAt = (label: string): boolean =>
      cabling.cables.find(
        (each) => isLaid(each) && !each.suppliedBy && [each.from.label, each.to.label].includes(label),
      ) === cable;
    return [
      own,
      { ...common, ...ordered, kind: "termination", value: 2 - open.length },
      {
        ...common,
        kind: "joint",
        toldIn: "cabling",
        value: open.filter(({ label }) => isFirstAt(label)).length + drumJoints(cable, cabling.laying),
        inputs: [...inputs, "cableLaying.drumLength"],
      },
      { ...common, kind: "cable-test", variant: undefined, value: 1 },
    ];
  });
  const listed = (paperwork.facts.report?.cabling?.cables ?? []).map(
    ({ type, purpose, length }, index): Term => ({
      kind: "cable",
      variant: type,
      // These may be ducts as well, so they keep the designer's name.
      name: type,
      state: "new",
      value: length,
      label: purpose ?? "",
      shownIn: "report",
      inputs: [`report.cabling.cables.${index}`],
    }),
  );
  return [...derived, ...listed];
}

export function earthworkTerms({ cabling, final, division }: Project): Term[] {
  const { stretches, spurs, bores, passages, routes, laying } = cabling;
  const kmAt = (position: number): string => `km ${formatKm(final.line.chainage.kmAt(position))}`;
  const base = (cables: readonly Cable[], label: string, ...paths: Path[]): Omit<Term, "kind" | "value"> => ({
    state: stateOf(cables),
    label,
    shownIn: "cablePlan",
    inputs: [...waysOf(cables), ...paths],
    serves: cables,
  });
  const dug = (route: CableRoute, value: number, common: Omit<Term, "kind" | "value">): Term[] => [
    { ...common, kind: "trench", variant: route.profile, value },
    ...(route.cover ? [{ ...common, kind: COVERS[route.cover], value }] : []),
  ];
  const isAlike = (a: Stretch, b: Stretch): boolean => a.route === b.route && stateOf(a.cables) === stateOf(b.cables);
  const needing = ({ cables }: Stretch): string | undefined =>
    division
      ?.ofAll(cables)
      .map(({ id }) => id)
      .join("/");
  /** A run ends where other parts need it. Its pieces are rounded so that they add up to the run without parts. */
  const runsOf = (measure: (stretch: Stretch) => number): (Stretch & { length: number })[] => {
    let sum = 0;
    return joined(stretches, (a, b) => isAlike(a, b) && needing(a) === needing(b)).map((run, index, runs) => {
      const before = runs[index - 1];
      if (!before || joined([before, run], isAlike).length > 1) sum = 0;
      const start = round(sum, DERIVED_PLACES);
      const own = stretches.filter(({ route, low, high }) => route === run.route && covers(run, (low + high) / 2));
      sum += total(own.map(measure));
      return { ...run, length: round(sum, DERIVED_PLACES) - start };
    });
  };
  const along = (run: Stretch, ...paths: Path[]): Omit<Term, "kind" | "value"> =>
    base(run.cables, `${spanName(final, run)} ${SIDE_NAMES[run.route.side]}`, run.route.path, ...paths);
  const roads = final.crossings.flatMap(roadInputs);

  const trenches = runsOf((each) => (each.road && isLaid(each.route) ? 0 : lengthOf(each))).flatMap((run): Term[] => {
    if (!isLaid(run.route)) return [{ ...along(run), kind: "existing-route", value: run.length }];
    const common = along(run, ...roads);
    const bored = round(lengthOf(run) - run.length, DERIVED_PLACES);
    const label = bored > 0.015 ? `${common.label} bez ${formatNumber(bored)} m v protlaku` : common.label;
    return dug(run.route, run.length, { ...common, label });
  });
  const branches = spurs
    .filter(({ isBore }) => !isBore)
    .flatMap((spur) =>
      dug(
        spur.route,
        spurLength(spur),
        base(spur.cables, `odbočka ${kmAt(spur.position)}`, spur.route.path, ...(spur.pit?.inputs ?? [])),
      ),
    );
  const ducts = laying.ducts.flatMap(({ type, count, path }) =>
    runsOf((each) => count * lengthOf(each))
      .filter(({ route, cables }) => route.state === "new" && stateOf(cables) === "new")
      .map((run): Term => {
        const common = along(run, path);
        return {
          ...common,
          kind: "duct",
          variant: type,
          value: run.length,
          label: count > 1 ? `${count}× ${common.label}` : common.label,
        };
      }),
  );
  const bored = bores.map(({ under, position, length, route, cables, crossing }): Term => {
    const label = crossing
      ? `přejezd ${crossing.name.replace(/^km /, "v km ")} ${SIDE_NAMES[route.side]}`
      : kmAt(position);
    const kind = length === undefined ? "road-passage" : (`${under}-bore` as const);
    const variant = laying.boreDuct;
    const name = variant && `${ITEMS[kind][2]}, chránička ${variant}`;
    return {
      ...base(cables, label, "cableLaying.boreDuct", ...(crossing ? roads : ["report.cabling.boreEnd"])),
      kind,
      variant,
      name,
      value: length ?? 1,
    };
  });
  const passed = passages
    .filter(({ route }) => isLaid(route))
    .map(({ structure, route, cables }): Term => {
      const variant = [STRUCTURE_NAMES[structure.kind], cabling.waysPast.get(structure)].filter(Boolean).join(": ");
      const label = `km ${formatKm(structure.km)} ${SIDE_NAMES[route.side]}`;
      return {
        ...base(cables, label, structure.path),
        kind: "passage",
        variant,
        name: `${ITEMS.passage[2]} přes ${variant}`,
        value: 1,
      };
    });
  const abandoned = routes
    .filter(({ state }) => state === "removed")
    .map(
      (route): Term => ({
        kind: "route",
        state: "removed",
        value: lengthOf(route),
        label: route.name,
        shownIn: "cablePlan",
        inputs: [route.path],
      }),
    );
  return [...trenches, ...branches, ...ducts, ...bored, ...passed, ...abandoned];
}
