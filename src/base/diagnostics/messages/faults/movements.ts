import { formatNumber } from "../../../czech/numbers.js";
import type { Statement } from "../../diagnostic.js";
import { state } from "../say.js";

const n = formatNumber;

export interface OpenPath {
  readonly length: number;
  readonly km: string;
  /** The approach that would cover it, as a line of the file. */
  readonly lines: string;
}

/** What is wrong with a path that a rail vehicle can take to a crossing. */
export const movementFaults = {
  routeUncovered: ({ length, km, lines }: OpenPath): Statement =>
    state(
      ["vlak po této jízdní cestě nespustí výstrahu včas.", "a train on this path passes no start point early enough."],
      [
        `Doplňte pro ni přibližovací úsek. Jeho začátek musí ležet nejméně ${length} m od přejezdu, v km ${km} nebo dál.`,
        `Its start must lie at least ${length} m from the crossing, at km ${km} or farther out. Add to approaches: ${lines}`,
      ],
    ),
  deadEndUncovered: ({ length, km, lines }: OpenPath, areWhole: boolean): Statement =>
    state(
      [
        "vlak, který odtud odjede, nespustí výstrahu včas.",
        "a train that sets off here passes no start point early enough.",
      ],
      [
        `Začátek úseku by musel ležet ${length} m od přejezdu, v km ${km}, a za ním by se na kolej musel vejít celý vlak. Slouží-li kolej jen posunu, uveďte u ní, že po ní vlaky nejezdí; jinak doplňte zkrácený přibližovací úsek${areWhole ? "" : " a hlavní návěstidlo, které vlak zadrží"}.`,
        `Its start would have to lie ${length} m from the crossing, at km ${km}, with room for a whole train beyond it. If only shunting uses the track, give it trains: false; otherwise add to approaches${areWhole ? "" : ", with a signal and a start"}: ${lines}`,
      ],
    ),
  noRoomForTrain: (longest: number | undefined): Statement =>
    state(
      [
        `vlak stojící u konce koleje může přesahovat začátek úseku, takže při odjezdu nespustí výstrahu včas${longest === undefined ? "" : `; ${n(longest)} m se za začátek úseku nevejde`}.`,
        `a train that stands at the dead end may reach past the start, and then sets off without passing it${longest === undefined ? "" : `; ${longest} m do not fit beyond the start`}.`,
      ],
      [
        `${longest === undefined ? "Uveďte délku nejdelšího vlaku, nebo doplňte" : "Doplňte"} hlavní návěstidlo, které vlak zadrží. Slouží-li kolej jen posunu, uveďte u ní, že po ní vlaky nejezdí.`,
        `${longest === undefined ? "State line.longestTrain, or add" : "Add"} a main signal that holds the train. If only shunting uses the track, give it trains: false.`,
      ],
    ),
  branchUncovered: (turnout: string, { length, km }: OpenPath): Statement =>
    state(
      [
        `vlak z odbočné větve výhybky ${turnout} by nespustil výstrahu včas.`,
        `a train from the branch of turnout ${turnout} would pass no start point early enough.`,
      ],
      [
        `Doplňte tuto kolej mezi staniční a odbočné koleje. Začátek úseku musí ležet nejméně ${length} m od přejezdu, v km ${km} nebo dál.`,
        `Add that track to sidings. Its start must lie at least ${length} m from the crossing, at km ${km} or farther out.`,
      ],
    ),
  manualUnsignalled: (): Statement =>
    state(
      [
        "výstrahu spouští obsluha, ale vlak na této jízdní cestě nezadrží před přejezdem žádné hlavní návěstidlo.",
        "staff start the warning, but no main signal on this path holds a train before the crossing.",
      ],
      [
        "Doplňte hlavní návěstidlo, nebo navrhněte spouštění výstrahy jízdou vlaku. Bez návěstidla se obejde jen vlečka nebo kolej, po které vlaky nejezdí.",
        "Add a main signal, or let trains start the warning. Only line.category: siding, or a track with trains: false, does without.",
      ],
    ),
  tooManyPaths: (most: number): Statement =>
    state(
      [
        `k přejezdu vede více než ${most} různých jízdních cest, a proto nejsou posouzeny.`,
        `more than ${most} different paths lead to the crossing, so they are not judged.`,
      ],
      [
        "Vynechte koleje, ze kterých se k přejezdu nejezdí, nebo sjednoťte rychlosti.",
        "Leave out the tracks from which no train comes, or simplify the speeds.",
      ],
      "jízdní cesty k přejezdu nejsou pro složitost kolejiště posouzeny.",
    ),
  missesSignal: (signal: string, { text, hint }: Statement): Statement => ({
    text: {
      cs: `tato jízda nemíjí návěstidlo ${signal}, a proto pro ni zkrácení neplatí: ${text.cs}`,
      en: `this path misses the signal ${signal}, so the approach is not shortened for it: ${text.en}`,
    },
    hint,
  }),
  triggerMissed: (trigger: string): Statement =>
    state(
      [
        `vlak po této jízdní cestě nemíjí místo povelu pro silniční signalizaci (${trigger}), takže povel nemá žádný předstih.`,
        `a train on this path does not pass the trigger of the road lights (${trigger}), so they get no lead.`,
      ],
      [
        "Doplňte pro tuto cestu přibližovací úsek s vlastním místem povelu, nebo místo povelu posuňte.",
        "Give this path an approach with a trigger of its own, or move the trigger.",
      ],
    ),
  pathWithoutSignal: (category: string): Statement =>
    state(
      [
        `kategorie ${category} dává informaci jen strojvedoucímu, ale vlak na této jízdní cestě nemíjí po spuštění výstrahy hlavní návěstidlo ani proměnný přejezdník.`,
        `category ${category} shows its state only to the driver, but once the warning runs a train on this path passes no main signal and no working crossing signal.`,
      ],
      ["Doplňte přejezdník, nebo opravte kategorii.", "Add a crossing signal, or correct category."],
    ),
  speedHidden: (stated: number, used: number, ends?: readonly [from: string, to: string]): Statement => {
    const where = ends ? `mezi km ${ends[0]} a km ${ends[1]}` : "v tomto úseku";
    return state(
      [
        `${where} je uvedena rychlost ${n(stated)} km/h, ale výpočet tam počítá nejvýše s ${n(used)} km/h.`,
        `${ends ? `between km ${ends[0]} and km ${ends[1]}` : "for this approach"} a speed of ${stated} km/h is stated, but the calculation uses at most ${used} km/h there.`,
      ],
      [
        "Omezení rychlost jen snižuje a platí nejnižší z nich. Jezdí-li se tam opravdu rychleji, zvyšte traťovou rychlost nebo zkraťte nižší omezení; jinak toto omezení odstraňte.",
        "A limit only lowers the speed, and the lowest holds. If trains really run faster there, raise the line speed or cut back the lower limit; otherwise remove this one.",
      ],
      `${where} vychází výpočet z rychlosti nejvýše ${n(used)} km/h; pro rychlost ${n(stated)} km/h není návrh posouzen.`,
    );
  },
};
