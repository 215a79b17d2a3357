import { DEFINITIONS } from "../formula/definitions.js";
import type { Expression, Quantity } from "../formula/expression.js";
import { divide, multiply, sum } from "../formula/expression.js";
import { DERIVED, derive, PRINTED } from "../formula/quantity.js";
import type { Values } from "../formula/values.js";
import type { Crossing } from "../model/crossing.js";

const BATTERY_HOURS = 8;
/** What is left of the capacity in the cold, after an incomplete charge, and with age: each leaves this share. */
const DERATING = 0.9;

export function calculateBattery({ battery }: Crossing): { loads: Quantity[]; values: Values } {
  if (!battery) return { loads: [], values: {} };
  const loads = battery.loads.map(({ name, count, capacity, current = 0, path, countedFrom }, index) => {
    const [first = 0, ...factors] = [
      ...(count !== 1 ? [count] : []),
      ...(capacity === undefined ? [current, BATTERY_HOURS] : [capacity]),
    ];
    const definition = { ...DEFINITIONS.C, symbol: `C_{${index + 1}}`, label: name };
    return derive(definition, multiply(first, ...factors), { ...PRINTED, because: [path, ...countedFrom] });
  });
  const C = derive(DEFINITIONS.C, sum(loads), PRINTED);
  const Ccold = derive(DEFINITIONS.Ccold, divide(C, DERATING), PRINTED);
  const Ccharge = derive(DEFINITIONS.Ccharge, divide(Ccold, DERATING), PRINTED);
  return { loads, values: { C, Ccold, Ccharge, Creq: derive(DEFINITIONS.Creq, divide(Ccharge, DERATING), PRINTED) } };
}

const PHASES = ["L1", "L2", "L3"] as const;

/** The phases are summed only when every load names its own; a partial sum would mislead. */
export function calculateMains({ mains }: Crossing): Values {
  const loads = (mains?.loads ?? []).map((load) => ({
    ...load,
    power: load.count === 1 ? load.power : multiply(load.count, load.power),
  }));
  if (loads.length === 0) return {};
  const because = loads.flatMap(({ path, countedFrom }) => [path, ...countedFrom]);
  const S = derive(DEFINITIONS.S, sum(loads.map(({ power }) => power)), { ...PRINTED, because });
  if (loads.some(({ phases }) => !phases)) return { S };
  const perPhase = PHASES.map((phase) => {
    const shares = loads.flatMap(({ power, phases }): Expression[] => {
      const used = new Set(phases);
      return used.has(phase) ? [used.size > 1 ? divide(power, used.size) : power] : [];
    });
    return [`S${phase}`, derive(DEFINITIONS[`S${phase}`], sum(shares), { ...DERIVED, because })];
  });
  return { S, ...Object.fromEntries(perPhase) };
}
