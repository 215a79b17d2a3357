// Road signs at a level crossing, by vyhl. 294/2015 Sb.

const NAMES: Readonly<Record<string, string>> = {
  "A 29": "Železniční přejezd se závorami",
  "A 30": "Železniční přejezd bez závor",
  "A 31a": "návěstní deska 240 m",
  "A 31b": "návěstní deska 160 m",
  "A 31c": "návěstní deska 80 m",
  "A 32a": "výstražný kříž pro jednu kolej",
  "A 32b": "výstražný kříž pro více kolejí",
  "E 7a/E 7b": "dodatková tabulka se směrem k přejezdu",
  "IP 22": "Změna organizace dopravy",
};

/** The boards before a crossing, with their metres from it. The warning sign stands above the first. */
export const COUNTDOWN = [
  ["A 31a", 240],
  ["A 31b", 160],
  ["A 31c", 80],
] as const;
/** Metres ahead of the crossing for a warning sign that stands alone in a town (§ 4 odst. 1). */
export const IN_TOWN = [50, 100] as const;
/** Which of the two depends on the way the driver must turn, and is left to the designer. */
export const SIDE_ROAD_PLATE = "E 7a/E 7b";

export function warningSign(hasBarriers: boolean): string {
  return hasBarriers ? "A 29" : "A 30";
}

export function crossSign(tracks: number): string {
  return tracks > 1 ? "A 32b" : "A 32a";
}

export function isSameSign(a: string, b: string): boolean {
  const bare = (code: string): string => code.replace(/\s/g, "").toLowerCase();
  return bare(a) === bare(b);
}

/** The number as the decree writes it, however it was typed. What we do not know stays as it is. */
export function signCode(typed: string): string {
  return Object.keys(NAMES).find((code) => isSameSign(code, typed)) ?? typed;
}

/** `A 29 (Železniční přejezd se závorami)`. */
export function signTitle(typed: string): string {
  const code = signCode(typed);
  return Object.hasOwn(NAMES, code) ? `${code} (${NAMES[code]})` : typed;
}
