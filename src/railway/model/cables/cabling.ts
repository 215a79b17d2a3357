import { round } from "../../../base/czech/numbers.js";
import type { Problem } from "../../../input/schema/validate.js";
import type { Protocol } from "../protocols.js";
import type { Railway } from "../railway.js";
import type { Structure } from "../track/lineside.js";
import type { Cable, Reserve } from "./cable.js";
import { cableOf } from "./cable.js";
import { CrossSection } from "./cross-section.js";
import type { Earthworks } from "./earthworks.js";
import { earthworksOf } from "./earthworks.js";
import type { Orders, Unserved } from "./orders.js";
import { ordersOf } from "./orders.js";
import type { CableRoute } from "./routes.js";
import { cableRoutesOf } from "./routes.js";
import type { Terminal } from "./terminals.js";
import { terminalsOf } from "./terminals.js";

export interface Laying {
  readonly ducts: readonly { readonly type: string; readonly count: number; readonly path: string }[];
  /** Cables and ducts that are only listed. */
  readonly unrouted: readonly { readonly type: string; readonly purpose?: string; readonly length?: number }[];
  readonly boreDuct?: string;
  readonly drumLength?: number;
  readonly roadDepth?: number;
  readonly railDepth?: number;
}

/** The joints along a cable that is longer than a drum holds. */
export function drumJoints({ length }: Cable, { drumLength }: Laying): number {
  return drumLength && length ? round(length / drumLength, 0, "up") - 1 : 0;
}

/** The cable network of the final state, with the temporary cables of the stages. */
export interface Cabling extends Earthworks {
  readonly section: CrossSection;
  readonly routes: readonly CableRoute[];
  readonly terminals: readonly Terminal[];
  readonly cables: readonly Cable[];
  readonly unserved: readonly Unserved[];
  readonly unfed: Orders["unfed"];
  readonly reserve: Reserve;
  readonly laying: Laying;
  /** How the designer takes the cables past each structure. */
  readonly waysPast: ReadonlyMap<Structure, string | undefined>;
  /** What is wrong with the stated cables. A project with any is refused. */
  readonly problems: readonly Problem[];
}

export function cablingOf(railway: Railway, stages: readonly Railway[], protocols: readonly Protocol[]): Cabling {
  const { cableReserve, cableLaying = {}, structures, report } = railway.facts;
  const section = new CrossSection(railway);
  const routes = cableRoutesOf(railway, section);
  const terminals = terminalsOf(railway, stages, protocols, section);
  const reserve = { percent: 0, end: 0, structure: 0, ...cableReserve };
  const field = { railway, section, routes, reserve };
  const { orders, unserved, unfed, problems } = ordersOf(railway, terminals);
  const drafts = orders.map((order) => cableOf(order, field));
  const dug = earthworksOf(drafts, field);
  // Only the earthworks tell which branches start at a pit.
  const cables = drafts.map((draft) => {
    const detours = dug.spurs.flatMap(({ position, pit, cables: own }) =>
      pit && own.includes(draft) ? { position, pit } : [],
    );
    return detours.length > 0 ? cableOf(draft, field, detours) : draft;
  });
  return {
    section,
    routes,
    terminals,
    cables,
    ...(dug.spurs.some(({ pit }) => pit) ? earthworksOf(cables, field) : dug),
    unserved,
    unfed,
    reserve,
    laying: {
      ducts: (cableLaying.ducts ?? []).map(({ type, count = 1 }, index) => ({
        type,
        count,
        path: `cableLaying.ducts.${index}`,
      })),
      unrouted: report?.cabling?.cables ?? [],
      boreDuct: cableLaying.boreDuct,
      drumLength: cableLaying.drumLength,
      roadDepth: report?.cabling?.roadDepth,
      railDepth: report?.cabling?.railDepth,
    },
    waysPast: new Map(railway.structures.map((each, index) => [each, structures?.[index]?.cableRoute])),
    problems,
  };
}
