import type { Key } from "./definitions.js";
import type { Quantity } from "./expression.js";

/** A quantity that does not apply is absent. */
export type Values<Always extends Key = never> = { readonly [K in Key]?: Quantity } & {
  readonly [K in Always]: Quantity;
};

export function quantitiesOf(values: Values): [Key, Quantity][] {
  return (Object.entries(values) as [Key, Quantity | undefined][]).filter(
    (entry): entry is [Key, Quantity] => !!entry[1],
  );
}
