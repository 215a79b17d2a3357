import { Chainage } from "../../../../src/railway/model/track/chainage.js";
import { Network } from "../../../../src/railway/model/track/network.js";

export const turnout = (name: string, km: string, track?: string, rest = {}) => ({ name, km, track, ...rest });
export const siding = (name: string, from: string, to: string, rest = {}) => ({
  name,
  from,
  to,
  side: "left",
  ...rest,
});

/** A network from the keys that state a layout. */
export const networkOf = (layout, closed?: string[]) => new Network({ line: {}, ...layout }, new Chainage(), closed);

const shown = (metres: number) => (Math.abs(metres) > 1e6 ? "" : metres);
/** `9300–9700`, with nothing for an end that lies beyond any km. */
export const span = ({ low, high }) => `${shown(low)}–${shown(high)}`;
