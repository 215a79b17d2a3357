/** Each unit of the project file, with the ways people type it. */
export const UNIT_SPELLINGS = {
  "": [],
  m: ["m"],
  mm: ["mm"],
  "mm²": ["mm²", "mm2"],
  s: ["s", "sec", "sek"],
  "km/h": ["km/h", "km/hod", "km/hod.", "km / h", "kmh"],
  "°": ["°", "˚", "º", "st."],
  Ah: ["Ah"],
  A: ["A"],
  V: ["V"],
  VA: ["VA"],
  Ω: ["Ω", "ohm", "ohmů"],
  t: ["t"],
  ks: ["ks", "x", "×"],
  dnů: ["dnů", "dní", "dny", "den", "d"],
} as const satisfies Record<string, readonly string[]>;

export type Unit = keyof typeof UNIT_SPELLINGS;
