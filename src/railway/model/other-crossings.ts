import type { Input, ItemOf } from "../../input/schema/input.js";
import type { Setting } from "./approach.js";
import type { Crossing } from "./crossing.js";
import { crossingName } from "./input/lookup.js";
import type { Located } from "./track/lineside.js";
import { located } from "./track/lineside.js";

type OtherInput = ItemOf<Input["otherCrossings"]>;

export const PROTECTION_NAMES: Readonly<Record<NonNullable<OtherInput["protection"]>, string>> = {
  lights: "světelné PZS",
  mechanical: "mechanické závory",
  crosses: "výstražné kříže",
  none: "bez zabezpečení",
};

/** A crossing that is drawn and described, but not calculated. */
export interface OtherCrossing
  extends Located,
    Pick<OtherInput, "protection" | "category" | "barriers" | "road" | "note"> {
  readonly name: string;
  readonly number?: string;
  /** Of one of `crossings` that is removed: all that stood there, and is dismantled. */
  readonly former?: Crossing;
  /** The id of the other part of the contract that calculates it. */
  readonly part?: string;
}

export function asOtherCrossing({
  name,
  number,
  path,
  state,
  centre,
  category,
  barriers,
  site,
}: Crossing): OtherCrossing {
  return { ...centre, name, number, path, state, protection: "lights", category, barriers, road: site.roadName };
}

export function otherCrossingsOf({ input, line }: Setting, removed: readonly Crossing[]): OtherCrossing[] {
  const listed = (input.otherCrossings ?? []).map(
    ({ id, ...facts }, index): OtherCrossing => ({
      protection: facts.category === undefined ? undefined : "lights",
      ...facts,
      ...located(line, facts, `otherCrossings.${index}`),
      name: crossingName({ id, km: facts.km }),
      number: id,
    }),
  );
  const cancelled = removed.map((former): OtherCrossing => ({ ...asOtherCrossing(former), former }));
  return [...listed, ...cancelled].sort((a, b) => a.position - b.position);
}
