import { fold } from "../../../base/czech/words.js";

export function plainName(name: string): string {
  return fold(name).replace(/\s+/g, " ").trim();
}

/** The whole name, whatever its capitals, accents and spaces. */
export function isSameName(a: string, b: string): boolean {
  return plainName(a) === plainName(b);
}
