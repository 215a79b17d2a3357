import { formatNumber } from "../../base/czech/numbers.js";
import type { Schema } from "../../input/schema/fields.js";

/** The units of each quantity, with their sizes. */
const QUANTITIES: readonly Readonly<Record<string, number>>[] = [
  { mm: 0.001, cm: 0.01, dm: 0.1, m: 1, km: 1000, ft: 0.3048 },
  { ms: 0.001, s: 1, min: 60, h: 3600, hod: 3600 },
  { "km/h": 1, "km/hod": 1, "m/s": 3.6, mph: 1.609344 },
  { "°": 1, gon: 0.9, grad: 0.9, rad: 180 / Math.PI },
  { kg: 0.001, t: 1 },
  { ma: 0.001, a: 1 },
  { mah: 0.001, ah: 1 },
  { v: 1, kv: 1000 },
  { va: 1, kva: 1000 },
  { ω: 1, kω: 1000 },
  { "%": 1 },
];
const FIGURE = /^([+−-]?\d{1,3}(?:\s\d{3})+|[+−-]?\d+)(?:[.,](\d+))?\s?([^\d\s.,+]\D*)?$/;

const quantityOf = (unit = ""): Readonly<Record<string, number>> | undefined =>
  QUANTITIES.find((each) => Object.hasOwn(each, unit.toLowerCase()));

/** The unit that a heading names: in brackets, or as its last word if that can mean nothing else. */
export function unitIn(heading: string): string | undefined {
  const bracketed = [...heading.matchAll(/[[(]\s*(?:v\s)?(.*?)\s*[\])]/g)].map(([, unit]) => unit);
  const last = /(?:^|[\s,/_])(m\/s|[mcd]?m|(?<=v\s)km|ms|kg|gon|kva)$/i.exec(heading)?.[1];
  return [...bracketed, last].find(quantityOf);
}

/**
 * A cell in its field's own unit. One that cannot be converted keeps its unit, so that the field refuses it.
 * `1,500` may be fifteen hundred in a text, but not in a workbook, whose cells we wrote out ourselves.
 */
export function inOwnUnit(cell: string, field: Schema, headed: string | undefined, isWorkbook: boolean): string {
  const reading = field["x-read"];
  const isKm = reading?.as === "km" || (reading?.as === "reference" && reading.orKm === true);
  if (isKm && /^(km\s?)?-?\d+\s?\+\s?\d{3}([.,]\d+)?$/i.test(cell)) return cell.replace(/\s?\+\s?(\d{3})[.,]?/, ",$1");
  const own = reading?.as === "number" ? reading.unit.toLowerCase() : reading?.as === "km" ? "km" : undefined;
  const [, whole, fraction = "", typed = headed] = FIGURE.exec(cell) ?? [];
  if (own === undefined || whole === undefined) return cell;
  const unit = typed?.toLowerCase() ?? own;
  if (unit === own || !quantityOf(own) || !quantityOf(unit))
    return isWorkbook && !isKm ? cell.replace(/(,\d\d)0\b/, "$1") : cell;
  const times = (quantityOf(own)?.[unit] ?? Number.NaN) / (quantityOf(own)?.[own] ?? 1);
  const isAmbiguous = !isWorkbook && times < 1 && /^[1-9]\d{0,2}$/.test(whole) && fraction.length === 3;
  const value = Number(`${whole.replace(/\s/g, "").replace("−", "-")}.${fraction}0`) * times;
  return Number.isFinite(value) && !isAmbiguous
    ? formatNumber(value)
    : `${whole}${fraction && ","}${fraction} ${typed}`;
}
