import type { Path } from "../../../input/source/paths.js";
import { isLaid, isPillar, joinedTo } from "../cables/orders.js";
import type { Terminal } from "../cables/terminals.js";
import type { Crossing } from "../crossing.js";
import { crossingsAround } from "../ownership.js";
import type { Project } from "../project.js";
import type { Railway } from "../railway.js";
import { isOutsideJob } from "../supply.js";
import { isInUse } from "../terms.js";
import type { WorkKind } from "./work.js";

export type Topic = "posts" | "house" | "battery" | "mains" | "detection" | "cables" | "traction";
/** What a topic that is there still needs. */
export type Detail =
  "cableTypes" | "mains.cable" | "push-button" | "boomLength" | "house.size" | "control.link" | "arrester.type";

/** Each with the field that would answer it. */
export type Lacks<T extends string> = readonly (readonly [about: T, path: Path])[];

function lacking<T extends string>(rows: readonly (readonly [T, boolean | undefined, Path])[]): Lacks<T> {
  return rows.filter(([, lacks]) => lacks).map(([about, , path]) => [about, path]);
}

/** The ends of a track circuit need not be listed as detectors. */
function isDetected(crossing: Crossing, { crossings, detectors, sections, facts }: Railway): boolean {
  const own = detectors.filter((each) => isInUse(each) && crossingsAround(crossings, each).includes(crossing));
  const circuits = facts.report?.detection?.kind === "track-circuits" ? sections.filter(isInUse) : [];
  const places = [...own.map(({ position }) => position), ...circuits.flatMap(({ low, high }) => [low, high])];
  return [-1, 1].every((side) => places.some((position) => side * (position - crossing.centre.position) > 0));
}

/** The objects of a crossing that are put up or moved. */
function terminalsOf({ cabling }: Project, { name }: Crossing): Terminal[] {
  return cabling.terminals.filter(
    ({ owners, needs }) => owners[0]?.name === name && needs.some((need) => isLaid(need) || need.isMoved),
  );
}

/** Whether nothing says which cables lead to them. */
function lacksCables(project: Project, crossing: Crossing): boolean {
  const { final, cabling, states } = project;
  if (states("cableTypes") || final.facts.report?.cabling?.cables?.length || isOutsideJob(final.facts, "cabling"))
    return false;
  const own = terminalsOf(project, crossing);
  return cabling.unserved.some(({ terminal }) => own.includes(terminal));
}

/** Only a project with the standard clauses claims to be a whole job. A retrofit answers for what it adds or moves. */
export function lacksOf(project: Project, crossing: Crossing): Lacks<Topic> {
  const { final, states } = project;
  const { facts } = final;
  const { standardClauses, untouched = [], protection, sections = [] } = facts.report ?? {};
  if (!standardClauses) return [];
  const { name, path, site } = crossing;
  const host = final.crossings.find((each) => each.name === crossing.host) ?? crossing;
  const isNew = isLaid(crossing);
  const does = (actions: readonly string[], kinds: readonly WorkKind[]): boolean =>
    final.works.some(({ owner, action, kind }) => owner === name && actions.includes(action) && kinds.includes(kind));
  const putsUp = does(["added", "replaced", "moved"], ["post", "light", "drive", "boom"]);
  const works = terminalsOf(project, crossing);
  const loadsMore =
    does(["added"], ["light", "drive"]) ||
    works.some((each) => each.kind === "device" && ["camera", "obstacle-detector"].includes(each.device.kind));
  // What a shared house lacks is said once, at its own crossing if that is new too.
  const asksHost = host === crossing || !isLaid(host);
  const hasMeasures = protection?.traction?.length || sections.some(({ id, text }) => id === "traction" && text);
  const isElectrified = (facts.line.traction ?? "none") !== "none";
  return lacking<Topic>([
    ["posts", (isNew || putsUp) && !site.arePostsStated, `${path}.posts`],
    [
      "house",
      isNew && asksHost && !(host.site.house && isInUse(host.site.house)) && !isOutsideJob(facts, "housing"),
      `${host.path}.house`,
    ],
    // An object that covers the power builds the connection, which is no battery.
    [
      "battery",
      (isNew || loadsMore) && asksHost && !(host.battery && isInUse(host.battery)) && !untouched.includes("power"),
      `${host.path}.battery`,
    ],
    [
      "mains",
      isNew && asksHost && !(host.mains?.source && isInUse(host.mains)) && !isOutsideJob(facts, "power"),
      `${host.path}.mains.source`,
    ],
    ["detection", isNew && !crossing.isManual && !isDetected(crossing, final), "detectors"],
    ["cables", !states("cableRoutes") && lacksCables(project, crossing), "cableTypes"],
    ["traction", isElectrified && (isNew || putsUp || works.length > 0) && !hasMeasures, "report.protection.traction"],
  ]);
}

export function detailsLacking(project: Project, crossing: Crossing): Lacks<Detail> {
  const { final, cabling, surge, states } = project;
  if (!final.facts.report?.standardClauses) return [];
  const { name, path, mains, state, isManual, site, facts } = crossing;
  const boom = site.posts.find((post) => post.boom && isLaid({ state: post.boomState }) && !post.boomLength);
  const { place, link, remote = [], indications = [] } = facts.control ?? {};
  const isRemote = isLaid({ state }) && place !== undefined && remote.length + indications.length > 0;
  const isSized = facts.house?.length !== undefined && facts.house.width !== undefined;
  // The arresters are those of the whole job, so they are asked for once.
  const untyped = (final.facts.surgeProtection?.arresters ?? []).findIndex(({ type }) => !type);
  const house = cabling.terminals.find((each) => each.kind === "house" && each.name === name);
  // A stated cable to the house's pillar may bring the supply too.
  const isBrought = cabling.cables.some(
    ({ from, to }) => from.kind === "km" && isPillar(to) && house && joinedTo(to, cabling.cables).includes(house),
  );
  const hasButton = final.devices.some((each) => each.kind === "push-button" && each.owner === name && isInUse(each));
  const isOurs = mains?.source !== undefined && isLaid(mains) && !mains.isOthers;
  return lacking<Detail>([
    ["cableTypes", states("cableRoutes") && lacksCables(project, crossing), "cableTypes"],
    ["mains.cable", isOurs && !mains.cable && !isBrought, `${mains?.path}.cable`],
    ["push-button", isManual && isLaid({ state }) && !hasButton, "devices"],
    ["boomLength", site.arePostsStated && boom !== undefined, `${boom?.path}.boomLength`],
    ["house.size", site.house && isLaid(site.house) && !isSized, `${path}.house.length`],
    ["control.link", isRemote && !link, `${path}.control.link`],
    [
      "arrester.type",
      untyped >= 0 && surge?.houses[0]?.crossing.name === name,
      `surgeProtection.arresters.${untyped}.type`,
    ],
  ]);
}
