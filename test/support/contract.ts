import { km, simple } from "./project.js";

export interface Site {
  /** Metres along the line. */
  readonly at: number;
  readonly angle?: number;
  readonly side?: "left" | "right";
  readonly hasSignals?: boolean;
  /** It uses the house of the crossing before it. */
  readonly isFed?: boolean;
  /** Its odd approach starts at the first detector of the crossing before it. */
  readonly sharesStart?: boolean;
}

const REACH = 900;

/** New crossings with all that a job has: posts, detectors, sections, a house, power, a culvert, a board and cables. */
export function contract(sites: readonly Site[], edit: (project: any) => unknown = () => undefined) {
  return simple((project) => {
    const numberOf = ({ at }: Site) => Math.round(at / 10);
    const each = (make) => sites.flatMap((site, index) => make(site, numberOf(site), sites[index - 1]));
    const startOf = (site, before) => (site.sharesStart && before ? `A${numberOf(before)}` : `A${numberOf(site)}`);
    project.crossings = each((site, n, before) => ({
      id: `P${n}`,
      km: km(site.at),
      state: "new",
      category: site.hasSignals ? "3ZBL" : "3ZBI",
      barriers: "half",
      angle: site.angle ?? 90,
      road: { width: 6 },
      dimensions: { d10: 1 },
      present: { protection: "crosses" },
      sight: { Dp: 10 },
      posts: [
        { name: "A", side: "right", roadSide: "right", boom: true, distance: 4.6, offset: 1.2 },
        { name: "B", side: "left", roadSide: "right", boom: true, distance: 4.6, offset: 1.2 },
      ],
      approaches: [
        { direction: "odd", start: startOf(site, before), signal: site.hasSignals ? `X${n}L` : undefined },
        { direction: "even", start: `D${n}`, signal: site.hasSignals ? `X${n}S` : undefined },
      ],
      ...(site.isFed && before && !before.isFed
        ? { fedFrom: `P${numberOf(before)}` }
        : {
            house: { km: km(site.at + 18), side: site.side ?? "right", distance: 10, length: 3, width: 2 },
            mains: { cable: { type: "AYKY", length: 50 }, loads: [{ name: "Dobíječ", power: 1000 }] },
            battery: { capacity: 200, loads: [{ name: "Výstražníky", per: "light", capacity: 12 }] },
          }),
    }));
    project.line.brakingDistance = 400;
    project.detectors = each(({ at }, n) =>
      Object.entries({ A: -REACH, B: -13, C: 13, D: REACH }).map(([name, by]) => ({
        name: name + n,
        km: km(at + by),
        state: "new",
      })),
    );
    project.sections = each((site, n, before) => [
      { name: `T${n}L`, from: startOf(site, before), to: `C${n}`, state: "new" },
      { name: `T${n}S`, from: `B${n}`, to: `D${n}`, state: "new" },
    ]);
    project.signals = each(({ at, hasSignals }, n) =>
      hasSignals
        ? [
            { name: `X${n}L`, kind: "crossing-signal", km: km(at - 450), direction: "odd", state: "new" },
            { name: `X${n}S`, kind: "crossing-signal", km: km(at + 450), direction: "even", state: "new" },
          ]
        : [],
    );
    project.structures = each(({ at }) => ({ kind: "culvert", km: km(at + 111), cableRoute: "v chráničce" }));
    project.speedBoards = each(({ at }) => ({ km: km(at - 77), speed: 72, direction: "odd", state: "new" }));
    project.devices = each(({ at }, n) => ({
      name: `S${n}`,
      kind: "control-box",
      km: km(at + 9),
      side: "right",
      distance: 6,
    }));
    const ends = { from: km(sites[0].at - REACH), to: km(sites.at(-1)!.at + REACH) };
    project.cableRoutes = [{ ...ends, side: "right", distance: 3, profile: "35/80", cover: "foil" }];
    project.cableTypes = { light: "K7", boom: "K12", signal: "K4", detector: "K3", device: "K7" };
    project.cableLaying = { ducts: [{ type: "HDPE 40", count: 3 }], drumLength: 500 };
    project.surgeProtection = { arresters: [{ at: "mains" }, { at: "detector" }], earthed: ["light"] };
    project.report = {
      standardClauses: true,
      detection: { kind: "axle-counters" },
      protection: { earthing: { resistance: 5 } },
    };
    edit(project);
  });
}

/** The same project, with a part for each list of indices of its crossings. */
export function divided(
  project,
  groups: readonly (readonly number[])[] = project.crossings.map((_, index) => [index]),
) {
  const parts = groups.map((group, index) => ({
    id: `PS${index + 1}`,
    name: `Část ${index + 1}`,
    crossings: group.map((each) => project.crossings[each].id),
  }));
  return { ...structuredClone(project), parts };
}
