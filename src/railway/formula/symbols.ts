import type { Key } from "./definitions.js";

// What an office's formula may read, each with those of them that our own rule for it may read.

type Reads = Partial<Record<Key, string>>;
const given = (keys: string): Reads => Object.fromEntries(keys.split(" ").map((key) => [key, ""]));

const OF_CROSSING = {
  ...given(
    "alpha beta1 beta2 ss sj trackSpacing sp dn d2 d3 d6 d8 d9 d10 tr tb1 tb2 tu tu2 tx trp tk tA Dp Dz Lsight Vt Lzab Vv dv",
  ),
  d1: "dn",
  d4: "d9",
  d5: "d3",
  d7: "d2",
  d11: "d2 d4 d7 d9",
  dp: "d1 d3 d5 d6 d8 d11",
  ds: "dp",
  vs: "dp",
  dT: "dp",
  dz: "d8 d9 d10 d11",
  tv: "dT vs",
  tzvo: "dz",
  tzzvo: "dp",
  tzzch: "dp",
  tz: "tv tzvo tzzch",
  tzz: "tz tzzvo",
  tL: "tr tv tz tzz tb1 tb2 tu tu2 tx",
} satisfies Reads;

const OF_APPROACH = {
  ...given("delay tg1 tg2"),
  V: "Lpp Lps",
  Lz: "sp",
  Lps: "sp",
  Lp: "tL sp",
  Lp1: "Lz trp",
  Lpp: "Lp Lp1",
  tLs: "Lps",
  tzv: "Lpp Lps",
  tzvs: "tzv",
  tn: "tL Lz",
  tns: "tn",
  tm1: "Lps Lz",
  tm2: "Lps",
} satisfies Reads;

const READS: Reads = { ...OF_CROSSING, ...OF_APPROACH };
export const SYMBOLS = Object.keys(READS) as Key[];

/** As the documents print them. */
const SPELLINGS: Readonly<Record<string, Key>> = {
  α: "alpha",
  β1: "beta1",
  β2: "beta2",
  šs: "ss",
  šp: "sp",
  a: "trackSpacing",
  Lroz: "Lsight",
  to: "delay",
};

/** Letter case counts, since dp and Dp are two things. */
export function symbolOf(typed: string): Key | undefined {
  return Object.hasOwn(SPELLINGS, typed) ? SPELLINGS[typed] : SYMBOLS.find((each) => each === typed);
}

export function isOfApproach(key: Key): boolean {
  return key in OF_APPROACH;
}

export function readByRule(key: Key): Key[] {
  return (READS[key]?.match(/\w+/g) ?? []) as Key[];
}
