import { cableMessages } from "../../../base/diagnostics/messages/cables.js";
import { messages } from "../../../base/diagnostics/messages/index.js";
import { least, named } from "../../../base/lists.js";
import type { Input } from "../../../input/schema/input.js";
import type { Problem } from "../../../input/schema/validate.js";
import type { Path } from "../../../input/source/paths.js";
import type { Crossing } from "../crossing.js";
import type { DeviceKind } from "../devices.js";
import type { Railway } from "../railway.js";
import type { ObjectState, Stated } from "../terms.js";
import { isInUse, stated } from "../terms.js";
import { endOf } from "./ends.js";
import type { Service, Terminal } from "./terminals.js";
import { SAME_PLACE } from "./terminals.js";

/** A cable before it is laid. */
export interface Order {
  readonly name: string;
  /** Where it is stated, or else the object that it is run to. */
  readonly path: Path;
  readonly state: ObjectState;
  readonly from: Terminal;
  readonly to: Terminal;
  readonly type: Stated<string>;
  readonly service?: Service;
  readonly purpose?: string;
  /** Who supplies and lays it, if the job only makes room for it. */
  readonly suppliedBy?: string;
  readonly given?: Stated;
  /** What decides that it exists and where it ends. */
  readonly causes: readonly Path[];
}

/** An object that needs a cable and gets none, for want of a type or of a house. */
export interface Unserved {
  readonly terminal: Terminal;
  readonly service: Service;
  /** The key of `cableTypes` that would serve it. */
  readonly typeKey: TypeKey;
}

export interface Orders {
  readonly orders: readonly Order[];
  readonly unserved: readonly Unserved[];
  /** Stated cables that start at a joint which nothing joins to a house. */
  readonly unfed: readonly Order[];
  readonly problems: readonly Problem[];
}

type TypeKey = keyof NonNullable<Input["cableTypes"]>;

const PREFIXES: Partial<Record<Service, string>> = { light: "KV", boom: "KZ", mains: "KN" };
const OWN_TYPES: Partial<Record<DeviceKind, TypeKey>> = {
  "push-button": "pushButton",
  camera: "camera",
  "obstacle-detector": "obstacleDetector",
};

export function isLaid({ state }: { readonly state?: ObjectState }): boolean {
  return state === "new" || state === "temporary";
}

function statedOrders(railway: Railway, terminals: readonly Terminal[]): (Order | Problem)[] {
  const all = railway.facts.cables ?? [];
  return all.flatMap((cable, index): (Order | Problem)[] => {
    const { name, type, length, purpose, state = "new" } = cable;
    const path = `cables.${index}`;
    if (all.findIndex((each) => each.name === name) < index)
      return [{ path: `${path}.name`, message: messages.duplicateName(name) }];
    const from = endOf(railway, terminals, cable.from, `${path}.from`);
    const to = endOf(railway, terminals, cable.to, `${path}.to`);
    if ("message" in from || "message" in to) return [from, to].filter((end) => "message" in end);
    if (from.label === to.label) return [{ path: `${path}.to`, message: cableMessages.sameEnds(name) }];
    const gone = isLaid({ state }) && [from, to].find((end) => !isInUse(end));
    if (gone) return [{ path, message: cableMessages.removedEnd(name, gone.label) }];
    const causes = ["from", "to", "state"].map((key) => `${path}.${key}`);
    const given = stated(length, `${path}.length`);
    return [
      {
        name,
        path,
        state,
        from,
        to,
        type: { value: type, path: `${path}.type` },
        service: cable.for,
        purpose,
        suppliedBy: cable.suppliedBy,
        given,
        causes,
      },
    ];
  });
}

/** Of the houses of the crossings that an object works for: a placed one, one of a crossing being built, the nearest. */
export function houseFor({ owners, spot }: Terminal, terminals: readonly Terminal[]): Terminal | undefined {
  const rank = (house: Terminal, { state, centre }: Crossing): number =>
    (house.spot ? 0 : 2e9) + (isLaid({ state }) ? 0 : 1e9) + Math.abs(centre.position - (spot?.position ?? 0));
  const served = terminals
    .filter((house) => house.kind === "house" && isInUse(house))
    .flatMap((house) => house.owners.filter(({ name }) => named(owners, name)).map((owner) => ({ house, owner })));
  return least(served, ({ house, owner }) => rank(house, owner))?.house;
}

/** A terminal and all that some cables join it to, nearest first. */
export function joinedTo(terminal: Terminal, cables: readonly Order[]): Terminal[] {
  const reached = new Map([[terminal.label, terminal]]);
  for (const label of reached.keys())
    for (const { from, to } of cables)
      if (from.label === label || to.label === label) reached.set(from.label, from).set(to.label, to);
  return [...reached.values()];
}

const isJointAt = (end: Terminal, position?: number): boolean =>
  end.kind === "km" && Math.abs((end.spot?.position ?? NaN) - (position ?? NaN)) < SAME_PLACE;

/** A house feeds, and so does a listed crossing, and the end of its old cable where an object stood before. */
function isFed(group: readonly Terminal[], { line }: Railway): boolean {
  const former = group.flatMap((each) => {
    const { formerKm } =
      each.kind === "signal" ? each.signal.facts : each.kind === "detector" ? each.detector.facts : {};
    return formerKm === undefined ? [] : [line.chainage.positionOf(formerKm)];
  });
  return group.some(
    (each) =>
      each.kind === "house" ||
      (each.kind === "km" && each.isEquipment) ||
      former.some((position) => isJointAt(each, position)),
  );
}

/** Of the objects that stated cables join to no house, the first still needs its own cable. */
function isServed(terminal: Terminal, service: Service, own: readonly Order[], railway: Railway): boolean {
  const fit = own.filter(
    (order) => isInUse(order) && (terminal.kind !== "post" || (order.service ?? service) === service),
  );
  const ends = [...fit.map(({ from }) => from), ...fit.map(({ to }) => to)];
  // A cable to what only a stage has may end at its km.
  const joint = terminal.stage === undefined ? undefined : ends.find((end) => isJointAt(end, terminal.spot?.position));
  const group = joinedTo(ends.includes(terminal) ? terminal : (joint ?? terminal), fit);
  const first = ends.find((end) => end.kind !== "km" && group.includes(end));
  return isFed(group, railway) || (first ?? terminal) !== terminal;
}

function typeFor(terminal: Terminal, service: Service, { facts }: Railway): { key: TypeKey; type?: Stated<string> } {
  const key = (terminal.kind === "device" && OWN_TYPES[terminal.device.kind]) || service;
  const typeAt = (at: TypeKey): Stated<string> | undefined => stated(facts.cableTypes?.[at], `cableTypes.${at}`);
  return { key, type: typeAt(key) ?? typeAt(service) };
}

export function isPillar(terminal: Terminal): boolean {
  return terminal.kind === "device" && terminal.device.kind === "mains-pillar" && isInUse(terminal);
}

/** From the grid to each house's pillar, or to the house. It leaves the railway, so its length is given. */
function mainsOrders(terminals: readonly Terminal[]): Order[] {
  return terminals.flatMap((house): Order[] => {
    const mains = house.kind === "house" ? house.crossing.mains : undefined;
    if (!mains?.cable || mains.isOthers) return [];
    const path = `${mains.path}.cable`;
    const label = `zdroj přípojky ${house.name}`;
    const pillar = terminals.find((each) => isPillar(each) && houseFor(each, terminals) === house);
    return [
      {
        name: `KP-${house.name}`,
        path,
        state: mains.state ?? "new",
        from: { kind: "km", isEquipment: true, name: label, label, path, inputs: [], needs: [], owners: [] },
        to: pillar ?? house,
        type: { value: mains.cable.type, path: `${path}.type` },
        service: "mains",
        purpose: "elektrická přípojka",
        given: { value: mains.cable.length, path: `${path}.length` },
        causes: [`${mains.path}.state`],
      },
    ];
  });
}

/** The stated cables, one from its house for each new or moved object that has none, and those of the mains. */
export function ordersOf(railway: Railway, terminals: readonly Terminal[]): Orders {
  const read = statedOrders(railway, terminals);
  const own = read.filter((each) => "from" in each);
  const orders = [...own];
  const unserved: Unserved[] = [];
  const names = new Set(own.map(({ name }) => name));
  const add = (order: Order): void => {
    let { name } = order;
    while (names.has(name)) name += "'";
    names.add(name);
    orders.push({ ...order, name });
  };
  for (const terminal of terminals)
    for (const { service, isMoved, state: standing } of terminal.needs) {
      const state = isMoved ? "new" : standing;
      if (!state || !isLaid({ state }) || isServed(terminal, service, own, railway)) continue;
      const { key, type } = typeFor(terminal, service, railway);
      const from = houseFor(terminal, terminals);
      if (!type || !from) {
        unserved.push({ terminal, service, typeKey: key });
        continue;
      }
      const flags = ["state", "fixed", "boom", "boomState", "lightState", "formerKm"];
      const causes = [
        ...flags.map((flag) => `${terminal.path}.${flag}`),
        ...from.owners.map(({ path }) => `${path}.state`),
        ...terminal.owners.map(({ path }) => `${path}.fedFrom`),
      ];
      const name = `${PREFIXES[service] ?? "K"}-${terminal.name}`;
      add({ name, path: terminal.path, state, from, to: terminal, type, service, causes });
    }
  for (const order of mainsOrders(terminals)) add(order);
  const inUse = own.filter(isInUse);
  const unfed = inUse.filter(
    ({ from, to }) => from.kind === "km" && to.kind !== "km" && !isPillar(to) && !isFed(joinedTo(from, inUse), railway),
  );
  return { orders, unserved, unfed, problems: read.filter((each) => "message" in each) };
}
