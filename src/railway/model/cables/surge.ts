import type { Input, ItemOf } from "../../../input/schema/input.js";
import type { Crossing } from "../crossing.js";
import { housedAt } from "../ownership.js";
import type { Railway } from "../railway.js";
import { isInUse } from "../terms.js";
import type { Cable } from "./cable.js";
import type { Cabling } from "./cabling.js";
import { houseFor, isLaid, isPillar, joinedTo } from "./orders.js";
import type { Terminal } from "./terminals.js";

type Protection = NonNullable<NonNullable<Input["report"]>["protection"]>;
export type Arrester = ItemOf<NonNullable<Input["surgeProtection"]>["arresters"]>;

/** The new objects of one kind that a house feeds. */
export interface Circuit {
  readonly service: (typeof SERVICES)[number];
  readonly objects: readonly Terminal[];
  readonly arrester?: Arrester;
  readonly isEarthed: boolean;
  readonly isBonded: boolean;
}

export interface GuardedHouse {
  readonly crossing: Crossing;
  /** All whose equipment it holds. */
  readonly housed: readonly Crossing[];
  /** Only a house that is being equipped has its supplies drawn. */
  readonly supplies?: {
    readonly source?: string;
    /** From the house outward: the cable to its pillar, if it has one, and the cable from the source. */
    readonly pillar?: { readonly name: string; readonly cable?: Cable };
    readonly cable?: Cable;
    readonly charger?: string;
    readonly mainsArrester?: Arrester;
    readonly dcArrester?: Arrester;
  };
  readonly circuits: readonly Circuit[];
}

export interface Surge {
  readonly houses: readonly GuardedHouse[];
  readonly earthing?: Protection["earthing"];
  /** The related object that builds the house's earthing. */
  readonly earthedBy?: string;
  readonly systems: NonNullable<Protection["supplySystems"]>;
}

const SERVICES = ["light", "boom", "signal", "detector", "device"] as const;

/** The name of the crossing whose house an object's cable comes from, through any joints and cabinets; without one, of its own house. */
function feederOf(terminal: Terminal, { cables }: Cabling): string | undefined {
  const house = joinedTo(terminal, cables.filter(isInUse)).find(({ kind }) => kind === "house");
  return house?.name ?? (terminal.owners.find(isLaid) ?? terminal.owners[0])?.host;
}

export function surgeOf({ facts, crossings }: Railway, cabling: Cabling): Surge | undefined {
  const { arresters = [], earthed = [], bonded = [] } = facts.surgeProtection ?? {};
  if (arresters.length + earthed.length + bonded.length === 0) return undefined;
  const at = (place: Arrester["at"]): Arrester | undefined => arresters.find((each) => each.at === place);
  // An object of unstated state may be new, so it is protected too.
  const isDue = ({ state }: { readonly state?: string }): boolean => state !== "existing" && state !== "removed";
  const fed = cabling.terminals
    .filter(({ needs, stage }) => stage === undefined && needs.some(isDue))
    .map((terminal) => ({ terminal, feeder: feederOf(terminal, cabling) }));
  const isAnyBuilt = crossings.some(isDue);
  const hosts = crossings.filter(({ name, host }) => host === name);
  const houses = hosts.map((crossing): GuardedHouse => {
    const { mains, battery } = crossing.facts;
    const circuits = SERVICES.map((service) => ({
      service,
      objects: fed
        .filter(
          ({ terminal, feeder }) =>
            feeder === crossing.name && terminal.needs.some((need) => need.service === service && isDue(need)),
        )
        .map(({ terminal }) => terminal),
      arrester: at(service),
      isEarthed: earthed.includes(service),
      isBonded: bonded.includes(service),
    }));
    const house = cabling.terminals.find(({ kind, name }) => kind === "house" && name === crossing.name);
    const pillar = cabling.terminals.find((each) => isPillar(each) && houseFor(each, cabling.terminals) === house);
    const cables = cabling.cables.filter(isInUse);
    const supplies = {
      source: mains?.source,
      pillar: pillar && {
        name: pillar.label,
        cable: cables.find(({ from, to }) => [from, to].every((end) => end === house || end === pillar)),
      },
      cable: cables.find(({ path }) => path === `${crossing.mains?.path}.cable`),
      charger: battery?.charger,
      mainsArrester: at("mains"),
      dcArrester: at("dc"),
    };
    return {
      crossing,
      housed: housedAt(crossings, crossing),
      supplies: isDue(crossing) || isLaid(crossing.site.house ?? {}) || !isAnyBuilt ? supplies : undefined,
      circuits: circuits.filter(({ objects }) => objects.length > 0),
    };
  });
  const { protection, objects } = facts.report ?? {};
  const owner = objects?.find(({ covers }) => covers?.includes("earthing"));
  return {
    houses: houses.filter(({ supplies, circuits }) => supplies || circuits.length > 0),
    earthing: protection?.earthing,
    earthedBy: owner && `${owner.id} ${owner.name}`,
    systems: protection?.supplySystems ?? [],
  };
}
