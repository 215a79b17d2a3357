import type { Definition } from "./expression.js";

type Extra = Pick<Definition, "digits" | "rounding">;
const of =
  (unit: string) =>
  (symbol: string, label: string, extra: Extra = {}): Definition => ({ symbol, label, unit, digits: 2, ...extra });
const [metres, seconds, speed, angle, charge] = [of("m"), of("s"), of("km/h"), of("°"), of("Ah")];

const UP: Extra = { rounding: "up" };
const WHOLE_UP: Extra = { digits: 0, rounding: "up" };
const WHOLE_DOWN: Extra = { digits: 0, rounding: "down" };

/** Every quantity by its key in the results: its symbol, Czech name, unit and rounding. */
export const DEFINITIONS = {
  alpha: angle("α", "Úhel křížení"),
  beta1: angle("β_{1}", "Úhel břevna závory před přejezdem"),
  beta2: angle("β_{2}", "Úhel břevna závory za přejezdem"),
  ss: metres("š_{s}", "Šířka pozemní komunikace"),
  sj: metres("s_{j}", "Šířka jízdního pruhu"),
  trackSpacing: metres("a", "Vzdálenost os krajních kolejí"),
  sp: metres("š_{p}", "Šířka přejezdu"),
  dn: metres("d_{n}", "Šířka nebezpečného pásma"),
  d1: metres("d_{1}", "Nebezpečné pásmo ve směru komunikace"),
  d2: metres("d_{2}", "Od výstražníku k nebezpečnému pásmu"),
  d3: metres("d_{3}", "Od nebezpečného pásma k závoře za přejezdem"),
  d4: metres("d_{4}", "Průmět břevna před přejezdem"),
  d5: metres("d_{5}", "Průmět břevna za přejezdem"),
  d6: metres("d_{6}", "Průmět šířky jízdního pruhu"),
  d7: metres("d_{7}", "Od světel k ose výstražníku"),
  d8: metres("d_{8}", "Od čela vozidla k ose výstražníku"),
  d9: metres("d_{9}", "Od závory před přejezdem k nebezpečnému pásmu"),
  d9Min: metres("d_{9,min}", "Od nejbližší závory před přejezdem k nebezpečnému pásmu"),
  d10: metres("d_{10}", "Doplňková délka pro předzváněcí dobu"),
  d11: metres("d_{11}", "Od světel výstražníku k nebezpečnému pásmu"),
  dp: metres("d_{p}", "Délka přejezdu"),
  ds: metres("d_{s}", "Délka rozhodujícího uživatele"),
  vs: speed("v_{s}", "Rychlost rozhodujícího uživatele"),
  dT: metres("d_{T}", "Délka směrodatná pro vyklizovací dobu"),
  dz: metres("d_{z}", "Délka směrodatná pro předzváněcí dobu"),
  dzMin: metres("d_{z,min}", "Délka směrodatná pro předzváněcí dobu, nejvzdálenější závora"),
  postDistance: metres("s", "Od stožáru k ose krajní koleje"),
  postOffset: metres("o", "Od stožáru k okraji vozovky"),

  tv: seconds("t_{v}", "Vyklizovací doba", UP),
  tzvo: seconds("t_{zvo}", "Předzváněcí doba pro vozidla, závory před přejezdem", { digits: 3 }),
  tzvoMin: seconds("t_{zvo,min}", "Předzváněcí doba pro vozidla, nejvzdálenější závora", { digits: 3 }),
  tzzvo: seconds("t_{zzvo}", "Předzváněcí doba pro vozidla, závory za přejezdem", { digits: 3 }),
  tzzch: seconds("t_{zzch}", "Předzváněcí doba pro chodce", { digits: 3 }),
  tzCalc: seconds("t_{z,výp}", "Předzváněcí doba závor před přejezdem podle výpočtu", UP),
  tz: seconds("t_{z}", "Předzváněcí doba závor před přejezdem", UP),
  tzz: seconds("t_{zz}", "Předzváněcí doba závor za přejezdem", UP),
  tr: seconds("t_{r}", "Doba reakce zařízení"),
  tb1: seconds("t_{b1}", "Základní bezpečnostní doba"),
  tb2: seconds("t_{b2}", "Přídavná bezpečnostní doba"),
  tu: seconds("t_{u}", "Doba sklápění břeven"),
  tu2: seconds("t_{u2}", "Doplňková doba u celých závor"),
  tx: seconds("t_{x}", "Doplňková doba u polovičních závor"),
  tL: seconds("t_{L}", "Přibližovací doba"),
  trp: seconds("t_{rp}", "Doba reakce přejezdníku"),
  tk: seconds("t_{k}", "Kritická doba"),
  tA: seconds("t_{A}", "Doba anulace"),

  Vt: speed("V_{t}", "Traťová rychlost"),
  V: speed("V", "Dovolená rychlost"),
  Lzab: metres("L_{zab}", "Zábrzdná vzdálenost"),
  Vv: speed("V_{v}", "Rychlost nejpomalejšího vlaku"),
  dv: metres("d_{v}", "Délka nejdelšího vlaku"),
  Lp: metres("L_{p}", "Dráha vlaku za přibližovací dobu"),
  y: metres("y", "Od osy koleje ke středu mezi krajními kolejemi"),
  footwayGap: metres("o_{ch}", "Odstup chodníku nebo stezky od vozovky"),
  footwayWidth: metres("š_{ch}", "Šířka chodníku nebo stezky"),
  le: metres("l_{o}", "Od středu přejezdu k jeho okraji v této koleji"),
  lz: metres("l_{z}", "Od středu přejezdu k návěstidlu"),
  Lz: metres("L_{z}", "Vzdálenost návěstidla od přejezdu", WHOLE_DOWN),
  Lp1: metres("L_{p1}", "Délka pro včasnou návěst přejezdníku"),
  Lpp: metres("L_{pp}", "Potřebná délka přibližovacího úseku", WHOLE_UP),
  ls: metres("l_{s}", "Od středu přejezdu k začátku úseku"),
  Lps: metres("L_{ps}", "Skutečná délka přibližovacího úseku", WHOLE_DOWN),
  LzChained: metres("L_{z,st}", "Vzdálenost návěstidla podle staničení", WHOLE_DOWN),
  Lp1Chained: metres("L_{p1,st}", "Délka pro včasnou návěst podle staničení"),
  LppChained: metres("L_{pp,st}", "Potřebná délka úseku podle staničení", WHOLE_UP),
  LpsChained: metres("L_{ps,st}", "Délka přibližovacího úseku podle staničení", WHOLE_DOWN),
  tLsChained: seconds("t_{Ls,st}", "Doba jízdy úsekem podle staničení"),
  margin: metres("ΔL", "Rezerva délky", { digits: 0 }),
  tLs: seconds("t_{Ls}", "Doba jízdy přibližovacím úsekem"),
  tArrival: seconds("t_{př}", "Nejčasnější příjezd vlaku od spuštění výstrahy"),
  reserve: seconds("Δt", "Časová rezerva"),
  tzv: seconds("t_{zv}", "Možný odklad výstrahy"),
  tzvs: seconds("t_{zvs}", "Nejvyšší přípustné nastavení odkladu", WHOLE_DOWN),
  delay: seconds("t_{o}", "Nastavený odklad výstrahy"),
  tn: seconds("t_{n}", "Zpoždění rozsvícení návěstidla"),
  tns: seconds("t_{ns}", "Nastavené zpoždění návěstidla", WHOLE_UP),
  tg1: seconds("t_{g1}", "Pravidelné stání před přejezdníkem"),
  tg2: seconds("t_{g2}", "Pravidelné stání v přibližovacím úseku"),
  tm1: seconds("t_{m1}", "První část mezní výstražné doby"),
  tm2: seconds("t_{m2}", "Druhá část mezní výstražné doby"),
  ltrigger: metres("l_{sig}", "Od středu přejezdu k místu povelu"),
  Ltrigger: metres("L_{sig}", "Od okraje přejezdu k místu povelu"),
  tRoad: seconds("t_{sig}", "Předstih povelu pro silniční signalizaci"),

  C: charge("C", "Celková spotřeba"),
  Ccold: charge("C_{t}", "S rezervou na nízké teploty"),
  Ccharge: charge("C_{n}", "S rezervou na neúplné nabití"),
  Creq: charge("C_{min}", "Potřebná kapacita s rezervou na stárnutí"),
  S: of("VA")("S", "Celkový příkon", { digits: 0 }),
  SL1: of("VA")("S_{L1}", "Příkon ve fázi L1", { digits: 0 }),
  SL2: of("VA")("S_{L2}", "Příkon ve fázi L2", { digits: 0 }),
  SL3: of("VA")("S_{L3}", "Příkon ve fázi L3", { digits: 0 }),
  Dp: metres("D_{p}", "Délka směrodatná pro rozhled"),
  Dz: metres("D_{z}", "Délka rozhledu pro zastavení"),
  Lsight: metres("L_{roz}", "Rozhledová délka pro nejpomalejší vozidlo"),
  visibility: metres("L_{v}", "Požadovaná viditelnost", WHOLE_UP),
} satisfies Record<string, Definition>;

export type Key = keyof typeof DEFINITIONS;

const ON_FOOT: Partial<Record<Key, string>> = {
  ss: "Šířka přechodu",
  sj: "Šířka pruhu pro chůzi",
  d6: "Průmět šířky pruhu pro chůzi",
  d8: "Od čekajícího chodce k ose výstražníku",
};

/** A crossing for pedestrians has no lane and no vehicle. */
export function definitionOf(key: Key, isForPedestrians: boolean): Definition {
  return { ...DEFINITIONS[key], label: (isForPedestrians && ON_FOOT[key]) || DEFINITIONS[key].label };
}

/** A crossing's angles and lengths, in the order in which tables list them. */
export const GEOMETRY: readonly Key[] = [
  "alpha",
  "beta1",
  "beta2",
  "ss",
  "sj",
  "sp",
  "dn",
  "d1",
  "d2",
  "d3",
  "d4",
  "d5",
  "d6",
  "d7",
  "d8",
  "d9",
  "d10",
  "d11",
  "dp",
  "dT",
  "dz",
];
