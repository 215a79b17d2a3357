import { cableMessages } from "../../../base/diagnostics/messages/cables.js";
import { messages } from "../../../base/diagnostics/messages/index.js";
import type { Problem } from "../../../input/schema/validate.js";
import type { Path } from "../../../input/source/paths.js";
import type { Crossing } from "../crossing.js";
import type { Railway } from "../railway.js";
import type { ObjectState, Stated } from "../terms.js";
import { isInUse, stated } from "../terms.js";
import { endOf } from "./ends.js";
import type { Service, Terminal } from "./terminals.js";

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
  readonly given?: Stated;
  /** What decides that it exists and where it ends. */
  readonly causes: readonly Path[];
}

/** An object that has no cable: a new one with no type for it, or a moved one, whose old cable may or may not do. */
export interface Unserved {
  readonly terminal: Terminal;
  readonly service: Service;
  readonly isMoved: boolean;
}

export interface Orders {
  readonly orders: readonly Order[];
  readonly unserved: readonly Unserved[];
  readonly problems: readonly Problem[];
}

const PREFIXES: Readonly<Record<Service, string>> = { light: "KV", boom: "KZ", signal: "K", detector: "K" };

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
        given,
        causes,
      },
    ];
  });
}

/** Of the crossings that an object works for: one with a placed house, one that is being built, the nearest. */
function houseFor({ owners, spot }: Terminal, terminals: readonly Terminal[]): Terminal | undefined {
  const rank = (house: Terminal, { state, centre }: Crossing): number =>
    (house.spot ? 0 : 2e9) + (isLaid({ state }) ? 0 : 1e9) + Math.abs(centre.position - (spot?.position ?? 0));
  return terminals
    .flatMap((house) =>
      house.kind === "house" && isInUse(house) && owners.includes(house.crossing)
        ? [{ house, rank: rank(house, house.crossing) }]
        : [],
    )
    .sort((a, b) => a.rank - b.rank)[0]?.house;
}

/** Stated cables that only join objects to each other reach no house, so the first of those objects still needs its own. */
function startsChain(terminal: Terminal, orders: readonly Order[]): boolean {
  const reached = new Set([terminal]);
  for (const each of reached)
    for (const { from, to } of orders) if (from === each || to === each) reached.add(from).add(to);
  const isFed = [...reached].some(({ kind }) => ["house", "cabinet", "km"].includes(kind));
  return !isFed && orders.find(({ from }) => reached.has(from))?.from === terminal;
}

/** The stated cables, and one from its house for each new object that has none. */
export function ordersOf(railway: Railway, terminals: readonly Terminal[]): Orders {
  const read = statedOrders(railway, terminals);
  const own = read.filter((each) => "from" in each);
  const types = railway.facts.cableTypes;
  const moved = new Set(railway.works.filter(({ action }) => action === "moved").map(({ path }) => path));
  const names = new Set(own.map(({ name }) => name));
  const [orders, unserved]: [Order[], Unserved[]] = [[...own], []];
  for (const terminal of terminals)
    for (const { service, state } of terminal.needs) {
      const fit = own.filter(
        (order) => isInUse(order) && (terminal.kind !== "post" || (order.service ?? service) === service),
      );
      if (fit.some(({ from, to }) => [from, to].includes(terminal)) && !startsChain(terminal, fit)) continue;
      if (!state || !isLaid({ state })) {
        if (types && moved.has(terminal.path)) unserved.push({ terminal, service, isMoved: true });
        continue;
      }
      const [type, from] = [stated(types?.[service], `cableTypes.${service}`), houseFor(terminal, terminals)];
      if (!type || !from) {
        if (types) unserved.push({ terminal, service, isMoved: false });
        continue;
      }
      let name = `${PREFIXES[service]}-${terminal.name}`;
      while (names.has(name)) name += "'";
      names.add(name);
      const flags = ["state", "fixed", "boom", "boomState", "lightState"].map((key) => `${terminal.path}.${key}`);
      const causes = [...flags, `${from.owners[0]?.path}.state`];
      orders.push({ name, path: terminal.path, state, from, to: terminal, type, service, causes });
    }
  return { orders, unserved, problems: read.filter((each) => "message" in each) };
}
