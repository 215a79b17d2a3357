import fc from "fast-check";
import { expect, test } from "vitest";
import { contract, divided } from "../../../support/contract.js";
import { whole } from "../../../support/generated.js";
import { contents, km, result, SEED } from "../../../support/project.js";

const RUNS = Number(process.env.RUNS ?? 20);
/** What the whole job needs once. A new row that is not one of these must name a thing among its inputs. */
const COMMON = ["site-facilities", "setting-out", "survey", "as-built", "inspection", "waste"];

const site = (leastGap) =>
  fc.record({
    gap: whole(leastGap, 2600),
    angle: whole(55, 125),
    side: fc.constantFrom("left" as const, "right" as const),
    hasSignals: fc.boolean(),
    isFed: fc.boolean(),
    sharesStart: fc.boolean(),
    part: whole(0, 3),
  });
const placed = (sites) =>
  sites.map((each, index) => ({
    ...each,
    at: 10_000 + sites.slice(0, index + 1).reduce((sum, { gap }) => sum + gap, 0),
  }));

/** A stage with a detector and a closed lane of its own, an old signal, a stated cable and a station track. */
function withMore(project) {
  const { id, km: last } = project.crossings.at(-1);
  const at = (metres) => km(Number(last) * 1000 + metres);
  project.signals.push({ name: "Stará", kind: "main", km: at(300), direction: "even", state: "removed" });
  project.cables = [{ name: "Starý", from: id.concat("/A"), to: at(200), type: "K1", state: "removed" }];
  project.turnouts = [500, 700].map((by, index) => ({ name: String(index + 1), km: at(by) }));
  project.sidings = [{ name: "3", from: "1", to: "2", side: "left" }];
  project.stages = [
    {
      name: "Etapa",
      detectors: [{ name: "Prov", km: at(880), state: "temporary" }],
      crossings: [{ crossing: id, approaches: [{ direction: "even", start: "Prov" }] }],
    },
  ];
}

const keyOf = ({ kind, variant, state, stage, unit }) => [kind, variant, state, stage, unit].join("|");
function totals(quantities) {
  const sums = {};
  for (const row of quantities) sums[keyOf(row)] = (sums[keyOf(row)] ?? 0) + (row.quantity ?? Number.NaN);
  return Object.fromEntries(Object.entries<number>(sums).map(([key, sum]) => [key, sum.toFixed(6)]));
}

const division = fc
  .record({ sites: fc.array(site(120), { minLength: 2, maxLength: 5 }), hasMore: fc.boolean() })
  .map(({ sites, hasMore }) => {
    const project = contract(placed(sites), hasMore ? withMore : undefined);
    const groups = [0, 1, 2, 3].map((part) => [...sites.keys()].filter((index) => sites[index].part === part));
    return {
      project,
      parted: divided(
        project,
        groups.filter(({ length }) => length > 0),
      ),
    };
  });

test("for any division into parts, the bills add up to that of the project without parts", () => {
  fc.assert(
    fc.property(division, ({ project, parted }) => {
      const [before, after] = [project, parted].map((each) => result(each));
      expect(after.quantities.every(({ part }) => parted.parts.some(({ id }) => id === part))).toBe(true);
      expect(totals(after.quantities)).toEqual(totals(before.quantities));
      expect(after.crossings).toEqual(before.crossings);
      expect(after.findings.map(({ message }) => message)).toEqual(before.findings.map(({ message }) => message));
    }),
    { seed: SEED, numRuns: RUNS },
  );
});

test("a crossing that shares nothing has the bill that it would have alone, less what is common", () => {
  const apart = fc.array(site(1900), { minLength: 2, maxLength: 3 });
  fc.assert(
    fc.property(apart, fc.boolean(), (drawn, hasMore) => {
      const sites = placed(drawn).map((each) => ({ ...each, isFed: false, sharesStart: false }));
      const edit = hasMore ? withMore : undefined;
      const last = result(divided(contract(sites, edit))).quantities.filter(({ part }) => part === `PS${sites.length}`);
      const alone = result(contract(sites.slice(-1), edit)).quantities;
      expect(totals(last)).toEqual(totals(alone.filter(({ kind }) => !COMMON.includes(kind))));
    }),
    { seed: SEED, numRuns: RUNS / 2 },
  );
});

test("for any division, every set can be made, and has the tables of its own crossings", () => {
  fc.assert(
    fc.property(division, ({ parted }) => {
      const made = contents(parted);
      const tables = made.filter(({ entry }) => entry.kind === "table").map(({ entry }) => entry.id);
      expect(tables).toEqual(
        parted.parts.flatMap(({ id, crossings }) => crossings.map((each) => `${id}/table ${each}`)),
      );
      const isBroken = (_, value) => (typeof value === "number" && !Number.isFinite(value) ? "NOT FINITE" : value);
      expect(
        JSON.stringify(
          made.map(({ content }) => content.sheets ?? content.blocks),
          isBroken,
        ),
      ).not.toMatch(/NOT FINITE|undefined|NaN/);
    }),
    { seed: SEED, numRuns: Math.ceil(RUNS / 8) },
  );
});
