export type Rounding = "nearest" | "up" | "down";

/** Binary noise is far below this many steps, and any real excess far above. */
const NOISE = 1e-7;

/** Rounds to decimal places, immune to binary fractions: 28.8 rounded up stays 28.8. */
export function round(value: number, digits: number, rounding: Rounding = "nearest"): number {
  const scale = 10 ** digits;
  const steps = value * scale;
  if (rounding === "up") return Math.ceil(steps - NOISE) / scale + 0;
  if (rounding === "down") return Math.floor(steps + NOISE) / scale + 0;
  return (Math.sign(steps) * Math.floor(Math.abs(steps) + 0.5 + NOISE)) / scale + 0;
}

/** How many decimal places a value needs to be written in full, up to six. */
export function decimalsOf(value: number): number {
  let digits = 0;
  while (digits < 6 && Math.abs(round(value, digits) - value) > 1e-9) digits++;
  return digits;
}

/** A number with a decimal comma and a real minus sign. Without `digits` it is written in full. */
export function formatNumber(value: number, digits: number = decimalsOf(value)): string {
  if (!Number.isFinite(value)) throw new RangeError(`Cannot print ${value}`);
  return round(value, digits).toFixed(digits).replace(".", ",").replace("-", "−");
}

export function formatSigned(value: number, digits?: number): string {
  return `${value >= 0 ? "+" : ""}${formatNumber(value, digits)}`;
}

export function withUnit(number: string, unit: string): string {
  return unit === "" || unit === "°" ? number + unit : `${number} ${unit}`;
}
