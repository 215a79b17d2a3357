import { formatNumber } from "../../../base/czech/numbers.js";
import type { Location, Message } from "../../../base/diagnostics/diagnostic.js";
import type { Spans } from "../../../paper/content/spans.js";
import type { Quantity } from "../../../railway/formula/expression.js";
import { printValue } from "../../../railway/formula/print.js";
import { Fragment } from "./fragments.js";

/** Plain data for templates. Its keys are listed in the templates manual, and are promised to users. */
export type View = Readonly<Record<string, unknown>>;

/** One call of a helper. */
export interface Call {
  readonly args: readonly unknown[];
  readonly hash: Readonly<Record<string, unknown>>;
  readonly location: Location;
  /** What to print if a reference turns out to point nowhere, in place of refusing it. */
  readonly fallback?: string;
  /** Refuses the template at this call; by default for its arguments. */
  fail(message?: Message): never;
}

export type Helpers = Readonly<Record<string, (call: Call) => unknown>>;

export function isQuantity(value: unknown): value is Quantity {
  return typeof value === "object" && value !== null && "symbol" in value && "value" in value;
}

/** A value as text; nothing if it has no printed form. */
export function spansOf(value: unknown): Spans | undefined {
  if (typeof value === "string") return value === "" ? [] : [{ text: value }];
  if (typeof value === "number") return [{ text: formatNumber(value), numeric: true }];
  if (typeof value === "boolean") return [{ text: value ? "ano" : "ne" }];
  if (isQuantity(value)) return [{ text: printValue(value) }];
  return value instanceof Fragment ? value.parts.spans : undefined;
}

export function isAbsent(value: unknown): value is null | undefined {
  return value === undefined || value === null;
}

export function listOfValues(value: unknown): readonly unknown[] {
  return isAbsent(value) ? [] : Array.isArray(value) ? value : [value];
}
