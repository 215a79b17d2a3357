import { formatNumber } from "../../../czech/numbers.js";
import { listOf } from "../../../czech/words.js";
import type { Statement } from "../../diagnostic.js";
import { state } from "../say.js";

const n = formatNumber;

/** What is wrong with a signal or a speed. */
export const signalFaults = {
  speedTooHigh: (speed: number, limit: number): Statement =>
    state(
      [
        `rychlost přes přejezd je ${n(speed)} km/h, dovoleno je nejvýše ${limit} km/h.`,
        `trains cross at ${speed} km/h; the most allowed is ${limit} km/h.`,
      ],
      ["Omezte rychlost přes přejezd.", "Limit the speed over the crossing."],
    ),
  signalTooClose: (signal: string, actual: number, required: number, km: string): Statement =>
    state(
      [
        `přejezdník ${signal} stojí ${actual} m od přejezdu, zábrzdná vzdálenost je ${n(required)} m.`,
        `the crossing signal ${signal} stands ${actual} m from the crossing; the braking distance is ${required} m.`,
      ],
      [`Posuňte jej alespoň do km ${km}.`, `Move it at least to km ${km}.`],
    ),
  signalInRoad: (name: string): Statement =>
    state(
      [
        `návěstidlo ${name} stojí mezi okraji přejezdu, takže jízda od něj není posouzena.`,
        `the signal ${name} stands between the crossing's edges, so no movement from it is judged.`,
      ],
      [
        "Opravte jeho polohu. Okraj přejezdu posouvá i chodník a u šikmého křížení leží v každé koleji jinde.",
        "Correct its km. A footway moves the edge out, and a skew road meets each track at another km.",
      ],
    ),
  signalIgnored: (name: string): Statement =>
    state(
      [
        `před přejezdem stojí přejezdník ${name}, se kterým výpočet nepočítá.`,
        `the crossing signal ${name} stands before the crossing, but the approach does not name it.`,
      ],
      [
        "Kryje-li tento přejezd, uveďte jej v poli approaches.signal.",
        "If it protects this crossing, name it with the key signal.",
      ],
    ),
  repeaterAlone: (name: string, distance: number): Statement =>
    state(
      [
        `před opakovacím přejezdníkem ${name} není kmenový přejezdník nejméně ${n(distance)} m od přejezdu.`,
        `the repeater ${name} has no crossing signal at least ${distance} m before the crossing.`,
      ],
      ["Doplňte jej do signals.", "Add one to signals."],
    ),
  brakingDistance: (actual: number, speed: number, least: number): Statement =>
    state(
      [
        `Zábrzdná vzdálenost ${n(actual)} m je pro ${n(speed)} km/h kratší než ${least} m.`,
        `The braking distance of ${actual} m is below ${least} m for ${speed} km/h.`,
      ],
      ["Ověřte ji.", "Verify it."],
    ),
  signalName: (name: string, regular: string): Statement =>
    state(
      [
        `Označení přejezdníku ${name} neodpovídá jeho poloze a směru.`,
        `The name of the signal ${name} does not follow its km and direction.`,
      ],
      [`Odpovídalo by ${regular}.`, `They would give ${regular}.`],
    ),
  visibilityShort: (found: number, required: number): Statement =>
    state([
      `zjištěná viditelnost ${n(found)} m je menší než požadovaných ${required} m.`,
      `the visibility found, ${found} m, is below the required ${required} m.`,
    ]),
  categorySignals: (category: string): Statement =>
    state(
      [
        `kategorie ${category} dává informaci strojvedoucímu, ale žádný úsek neuvádí návěstidlo.`,
        `category ${category} shows its state to the driver, but no approach names a signal.`,
      ],
      [
        "Uveďte je v poli approaches.signal, nebo opravte údaj crossings.category.",
        "Name one with the key signal, or correct category.",
      ],
      `kategorie ${category} předpokládá informaci pro strojvedoucího, přejezd však nekryje žádné návěstidlo.`,
    ),
  boardAllowsMore: (km: string, shown: number, used: number, from: string): Statement =>
    state(
      [
        `Rychlostník v km ${km} dovoluje ${n(shown)} km/h, ale výpočet od km ${from} počítá s ${n(used)} km/h.`,
        `The speed board at km ${km} allows ${shown} km/h, but from km ${from} the calculation uses ${used} km/h.`,
      ],
      ["Opravte speedLimits, nebo speedBoards.", "Correct speedLimits or speedBoards."],
    ),
  limitsOverlap: (from: string, to: string, speeds: readonly number[]): Statement =>
    state(
      [
        `Mezi km ${from} a km ${to} jsou uvedeny rychlosti ${listOf(speeds.map((each) => n(each)))} km/h; výpočet počítá s nejnižší.`,
        `Between km ${from} and km ${to} the limits are ${listOf(speeds.map(String), "and")} km/h; the calculation uses the lowest.`,
      ],
      [
        "Platí-li pro různé vlaky, uveďte je v seznamu line.speedProfiles, kde rozhoduje nejvyšší.",
        "If they are for different trains, state them in line.speedProfiles, where the highest governs.",
      ],
      `Mezi km ${from} a km ${to} se překrývají omezení rychlosti na ${listOf(speeds.map((each) => n(each)))} km/h; výpočet vychází z nejnižšího.`,
    ),
};
