import { named, unique } from "../../../base/lists.js";
import type { Input } from "../../../input/schema/input.js";
import type { Path } from "../../../input/source/paths.js";
import { childPath, isTree, isWithin, overlay, parentPath, valueAt } from "../../../input/source/paths.js";
import type { Cabling } from "../cables/cabling.js";
import { joined } from "../cables/earthworks.js";
import { isLaid } from "../cables/orders.js";
import { SIDE_NAMES, spanName } from "../cables/routes.js";
import type { Surge } from "../cables/surge.js";
import type { Crossing } from "../crossing.js";
import { redirected } from "../input/parts.js";
import { asOtherCrossing } from "../other-crossings.js";
import { paperworkOf } from "../paperwork.js";
import type { Project } from "../project.js";
import type { Railway } from "../railway.js";
import { NEIGHBOUR } from "../terms.js";
import type { Extent } from "../track/line.js";
import type { Work } from "../works/work.js";
import type { Division, Part } from "./division.js";
import type { Thing } from "./needs.js";
import { contains, extentOfThing, isThing, isWorkedOn, overlaps, thingsIn } from "./needs.js";

/** Entries with an amount, which only the part that bills them may print. */
const BILLED = ["quantities", "report.waste", "report.dismantling", "report.cabling.cables"];
/** Entries that every part prints, unless one has them to itself. */
const TOLD = ["report.photos", "report.sections", "report.links", "report.procedure.closures"];

/** A tree without the entries at some paths. `moves` learns where each entry that stays has come from. */
function without<T>(tree: T, dropped: ReadonlySet<Path>, moves: Map<Path, Path>, at: Path = ""): T {
  if (isTree(tree)) {
    const entries = Object.entries(tree).map(([key, each]) => [key, without(each, dropped, moves, childPath(at, key))]);
    return Object.fromEntries(entries);
  }
  if (!Array.isArray(tree) || tree.length === 0) return tree;
  const kept = [...tree.keys()].filter((index) => !dropped.has(`${at}.${index}`));
  for (const [position, index] of kept.entries())
    if (position < index) moves.set(`${at}.${position}`, `${at}.${index}`);
  return (
    kept.length > 0 ? kept.map((index) => without(tree[index], dropped, moves, `${at}.${index}`)) : undefined
  ) as T;
}

/** Cuts one part out of a whole project, so that the documents and drawings print it as they would any other. */
export class Cut {
  readonly part: Part;
  readonly extent: Extent;
  /** Where the things are written that the part leaves out. */
  readonly #dropped = new Set<Path>();
  /** The names of the other parts' things that it shows. */
  readonly #shown = new Map<Part, string[]>();
  readonly #seen = new Map<object, object>();
  readonly #whole: Project;
  readonly #division: Division;

  /** `reach` has the positions that the calculation of its crossings looks to. */
  constructor(whole: Project, division: Division, part: Part, reach: readonly number[]) {
    this.#whole = whole;
    this.#division = division;
    this.part = part;
    const needed = [whole.final, ...whole.stages].flatMap((railway) =>
      thingsIn(railway).filter(({ path }) => this.needs(railway.origin(path))),
    );
    const trenches = whole.cabling.stretches.filter(({ cables }) => division.ofAll(cables).includes(part));
    const houses = whole.cabling.terminals.flatMap(({ path, spot }) => (spot && this.needs(path) ? spot.position : []));
    const extents = [...needed.flatMap((each) => extentOfThing(each) ?? []), ...trenches];
    const positions = [...reach, ...houses, ...extents.flatMap(({ low, high }) => [low, high])];
    this.extent = { low: Math.min(...positions), high: Math.max(...positions) };
  }

  needs(path: Path): boolean {
    return this.#division.at(path)?.includes(this.part) === true;
  }

  supplies(...paths: Path[]): boolean {
    return this.#division.of(paths)[0] === this.part;
  }

  /** Whether its documents have a place for what is said of a value. */
  tellsOf(path: Path): boolean {
    return this.#division.at(path) ? this.needs(path) : ![...this.#dropped].some((each) => isWithin(path, each));
  }

  /** A cable route that it does not use is named by its km, of which the part knows only its own. Any other name stays. */
  routeName(name: string): string {
    const { final, cabling } = this.#whole;
    const route = named(cabling.routes, name);
    const isUsed = cabling.stretches.some(
      (each) => each.route === route && this.#division.ofAll(each.cables).includes(this.part),
    );
    if (!route || isUsed) return name;
    const own = { low: Math.max(route.low, this.extent.low), high: Math.min(route.high, this.extent.high) };
    return `${spanName(final, own)} ${SIDE_NAMES[route.side]}`;
  }

  /** The part's own picture of a thing, or the thing itself. */
  seen<T extends object>(thing: T): T {
    return (this.#seen.get(thing) as T | undefined) ?? thing;
  }

  /** What another part works on has a state of its own, so that nothing here takes it for this part's work. */
  #asNeighbour<T extends object>(thing: T): T {
    const facts = "facts" in thing && {
      facts: { ...(thing.facts as object), state: NEIGHBOUR, formerKm: undefined },
    };
    if (!this.#seen.has(thing))
      this.#seen.set(thing, { ...thing, ...facts, state: NEIGHBOUR, isChanged: false, needs: [] });
    return this.seen(thing);
  }

  #show(path: Path, name: string | undefined): void {
    const [supplier] = this.#division.of([path]);
    this.#shown.set(supplier, [...(this.#shown.get(supplier) ?? []), ...(name === undefined ? [] : [name])]);
  }

  /** What it needs, and what else lies in its extent. */
  #things<T extends Thing>(railway: Railway, things: readonly T[], isHeld?: (thing: T) => boolean): T[] {
    return things.flatMap((thing) => {
      const path = railway.origin(thing.path);
      const extent = extentOfThing(thing) ?? this.extent;
      const isForeign = this.#division.at(path) !== undefined && !this.supplies(path);
      const isInView = isForeign ? contains(this.extent, extent) : overlaps(this.extent, extent);
      if (!(isForeign && thing.state === "removed") && (this.needs(path) || isInView || isHeld?.(thing))) {
        if (!isForeign || !isWorkedOn(railway, thing)) return [thing];
        this.#show(path, thing.name);
        return [this.#asNeighbour(thing)];
      }
      this.#dropped.add(path);
      return [];
    });
  }

  #crossings(railway: Railway): Pick<Railway, "crossings" | "otherCrossings"> {
    const isOwn = ({ path }: Crossing): boolean => this.supplies(path);
    const crossings = railway.crossings.filter(isOwn).map((crossing) => {
      const house = crossing.sharedHouse;
      if (!house || this.supplies(house.path)) return crossing;
      this.#show(house.path, `RD ${crossing.host}`);
      this.#seen.set(crossing, { ...crossing, sharedHouse: this.#asNeighbour(house) });
      return this.seen(crossing);
    });
    const neighbours = railway.crossings.flatMap((crossing) => {
      if (isOwn(crossing)) return [];
      this.#dropped.add(crossing.path);
      const { position } = crossing.centre;
      if (!contains(this.extent, { low: position, high: position })) return [];
      this.#show(crossing.path, `přejezd ${crossing.name}`);
      const [{ id, name }] = this.#division.of([crossing.path]);
      return [{ ...this.#asNeighbour(asOtherCrossing(crossing)), part: id, note: name }];
    });
    const others = [...this.#things(railway, railway.otherCrossings), ...neighbours];
    return { crossings, otherCrossings: others.sort((a, b) => a.position - b.position) };
  }

  #railway(railway: Railway): Railway {
    const { line, network, origin } = railway;
    const crossings = this.#crossings(railway);
    const sections = this.#things(railway, railway.sections);
    const isEnd = (thing: Thing): boolean => sections.some(({ ends }) => ends.some((end) => end.detector === thing));
    const lists = Object.entries(railway).flatMap(([key, list]) =>
      Array.isArray(list) && list.every(isThing) ? [[key, this.#things(railway, list, isEnd)]] : [],
    );
    // These stay in the model, which is calculated whole, and only the report's tables lose them.
    const limits = line.profiles.flatMap((profile) => profile.limits);
    for (const each of [...thingsIn(line), ...limits, ...thingsIn(network)])
      if (!this.needs(each.path) && !overlaps(this.extent, extentOfThing(each) ?? this.extent))
        this.#dropped.add(origin(each.path));
    const isOwnWork = ({ path, owner }: Work): boolean =>
      this.supplies(origin(path), railway.crossings.find(({ name }) => name === owner)?.path ?? "");
    return {
      ...railway,
      ...Object.fromEntries(lists),
      ...crossings,
      works: railway.works.filter(isOwnWork),
      cut: { extent: this.extent, whole: railway },
    };
  }

  /** Its own cables and digging, and the stretches of another part's trench that its objects' cables lie in. */
  #cabling(final: Railway): Cabling {
    const { cabling } = this.#whole;
    const needing = ({ cables }: { cables: Cabling["cables"] }): readonly Part[] => this.#division.ofAll(cables);
    const isDug = (piece: { cables: Cabling["cables"] }): boolean => needing(piece)[0] === this.part;
    const used = cabling.stretches.filter((each) => needing(each).includes(this.part));
    const runs = joined(used, (a, b) => a.route === b.route && needing(a)[0] === needing(b)[0]).map((run) => {
      const route = { ...run.route, low: run.low, high: run.high };
      const isOurs = isDug(run) || route.state === "existing";
      return {
        whole: run.route,
        route: isOurs ? route : { ...this.#asNeighbour(route), supplier: needing(run)[0]?.id },
      };
    });
    const terminals = cabling.terminals.flatMap((terminal) => {
      const { path, kind, spot, state } = terminal;
      if (this.#division.at(path) === undefined || this.supplies(path))
        return this.#dropped.has(path) ? [] : [terminal];
      const isInView = spot !== undefined && contains(this.extent, { low: spot.position, high: spot.position });
      const seen = state === "existing" ? terminal : this.#asNeighbour(terminal);
      return (isInView || this.needs(path)) && kind !== "post" && state !== "removed" ? [seen] : [];
    });
    const cables = cabling.cables.filter((cable) =>
      isLaid(cable) ? this.needs(cable.path) : this.supplies(cable.path),
    );
    const seenCables = new Map(
      unique([...cables, ...used.flatMap(({ cables }) => cables)]).map((cable) => {
        const [supplier] = this.#division.of([cable.path]);
        const own = { ...cable, from: this.seen(cable.from), to: this.seen(cable.to) };
        const isOurs = supplier === this.part || !isLaid(cable);
        return [cable, isOurs ? own : { ...this.#asNeighbour(own), suppliedBy: supplier.id }];
      }),
    );
    for (const end of cables.flatMap(({ from, to }) => [from, to]))
      if (this.seen(end) !== end) this.#show(end.path, end.label);
    return {
      ...cabling,
      terminals,
      routes: [
        ...runs.map(({ route }) => route),
        ...cabling.routes.filter(({ path, state }) => state === "removed" && this.supplies(path)),
      ],
      stretches: used.map((each) => ({
        ...each,
        cables: each.cables.flatMap((cable) => seenCables.get(cable) ?? []),
        route: runs.find(({ whole, route }) => whole === each.route && contains(route, each))?.route ?? each.route,
      })),
      cables: cables.flatMap((cable) => seenCables.get(cable) ?? []),
      spurs: cabling.spurs.filter(isDug),
      bores: cabling.bores.filter(isDug),
      passages: cabling.passages.filter(isDug),
      waysPast: new Map(
        [...cabling.waysPast].filter(([each]) => final.structures.includes(each) || this.needs(each.path)),
      ),
    };
  }

  #surge(surge: Surge): Surge {
    const houses = surge.houses.map((house) => ({
      ...house,
      supplies: this.supplies(house.crossing.path) ? house.supplies : undefined,
      circuits: house.circuits
        .map((circuit) => ({ ...circuit, objects: circuit.objects.filter(({ path }) => this.supplies(path)) }))
        .filter(({ objects }) => objects.length > 0),
    }));
    return { ...surge, houses: houses.filter(({ supplies, circuits }) => supplies || circuits.length > 0) };
  }

  /** Notes the entries of the file that have no place on the line, and are another part's. */
  #dropEntries(facts: Input, final: Railway): void {
    const drop = (list: Path, isKept: (path: Path, entry: unknown) => boolean): void => {
      for (const [index, entry] of ((valueAt(facts, list) ?? []) as unknown[]).entries())
        if (!isKept(`${list}.${index}`, entry)) this.#dropped.add(`${list}.${index}`);
    };
    const names = new Set<unknown>(thingsIn(final).map(({ name }) => name));
    for (const list of BILLED) drop(list, (path) => this.supplies(path));
    for (const list of TOLD) drop(list, (path) => this.#division.of([path]).includes(this.part));
    for (const index of (facts.stages ?? []).keys()) {
      drop(`stages.${index}.crossings`, (path) => this.supplies(path));
      drop(`stages.${index}.remove`, (_, name) => names.has(name));
    }
    const untold = (facts.stages ?? []).flatMap(({ name }, index) =>
      this.#dropped.has(`stages.${index}`) ? `stage ${name}` : [],
    );
    drop("report.sections", (_, entry) => !untold.includes(String(valueAt(entry, "after") ?? valueAt(entry, "id"))));
    drop("revisions", (_, entry) => (entry as { parts?: string[] }).parts?.includes(this.part.id) ?? true);
  }

  /** The project with only this part's work, and with the stages that concern it. */
  project(concerns: (stage: Railway, works: readonly Work[]) => boolean): Project {
    const whole = this.#whole;
    const { name, report } = this.part;
    const final = this.#railway(whole.final);
    const stages = whole.stages.flatMap((stage) => {
      const own = this.#railway(stage);
      if (concerns(stage, own.works)) return [own];
      this.#dropped.add(stage.stage?.path ?? "");
      return [];
    });
    this.#dropEntries(whole.paperwork.facts, final);
    const moves = new Map<Path, Path>();
    const factsOf = (facts: Input): Input =>
      overlay(without({ ...facts, parts: undefined }, this.#dropped, moves), { project: { part: name }, report });
    const facts = factsOf(whole.paperwork.facts);
    const inReport = [...moves].filter(([path]) => TOLD.includes(parentPath(path)));
    const photos = (facts.report?.photos ?? []).flatMap((_, index) => {
      const path = `report.photos.${index}.file`;
      const image = whole.images.get(redirected(inReport, path));
      return image ? [[path, image] as const] : [];
    });
    const { ground, surge } = whole;
    const cabling = this.#cabling(final);
    return {
      ...whole,
      division: undefined,
      share: {
        part: this.part,
        whole,
        shown: new Map([...this.#shown].map(([part, names]) => [part, unique(names)])),
      },
      final: { ...final, facts: factsOf(final.facts) },
      stages: stages.map((each, index) => ({
        ...each,
        stage: each.stage && { ...each.stage, facts: facts.stages?.[index] ?? each.stage.facts },
      })),
      cabling,
      surge: surge && this.#surge(surge),
      ground: ground && {
        ...ground,
        coordinates: ground.coordinates.filter(({ position }) =>
          contains(this.extent, { low: position, high: position }),
        ),
      },
      protocols: whole.protocols
        .map((protocol) => ({
          ...protocol,
          signals: protocol.signals.filter(({ signal }) =>
            whole.final.signals.some((each) => each.name === signal && this.supplies(each.path)),
          ),
        }))
        .filter(({ signals }) => signals.length > 0),
      paperwork: {
        ...paperworkOf(facts, whole.paperwork.titleBlock.logo, whole.templates),
        positions: whole.paperwork.positions,
      },
      images: new Map([...whole.images, ...photos]),
      locate: (path) => whole.locate(redirected(inReport, path)),
      states: (path) => valueAt(facts, path) !== undefined,
    };
  }
}
