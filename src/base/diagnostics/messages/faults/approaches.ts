import { formatNumber } from "../../../czech/numbers.js";
import type { Statement, Text } from "../../diagnostic.js";
import { state } from "../say.js";

const n = formatNumber;

export interface Shortfall {
  readonly actual: number;
  readonly required: number;
  readonly km: string;
  /** Metres by which the start must move, which a delay lengthens. */
  readonly beyond: number;
  /** Where the cure puts it, if that is farther out. */
  readonly withReserve?: string;
  readonly speed?: number;
  /** A cap on its speed would not bind them, so none is offered. */
  readonly hasOtherPaths: boolean;
}

/** What is wrong with an approach. */
export const approachFaults = {
  approachTooShort: ({ actual, required, km, withReserve, beyond, speed, hasOtherPaths }: Shortfall): Statement =>
    state(
      [
        `přibližovací úsek měří ${actual} m, potřeba je ${required} m.`,
        `the approach is ${actual} m long but needs ${required} m.`,
      ],
      [
        `Posuňte jeho začátek nejméně o ${beyond} m dál od přejezdu, do km ${km}${speed ? `, nebo omezte rychlost na ${speed} km/h.` : hasOtherPaths ? "." : "; omezení rychlosti nepomůže."}${withReserve ? ` S rezervou vychází začátek do km ${withReserve}.` : ""}`,
        `Move its start at least ${beyond} m farther out, to km ${km}${speed ? `, or limit the speed to ${speed} km/h.` : hasOtherPaths ? "." : "; no speed limit would do."}${withReserve ? ` With the reserve, the start goes to km ${withReserve}.` : ""}`,
      ],
    ),
  shortenedBeforeSignal: (actual: number, signal: number): Statement =>
    state(
      [
        `zkrácený úsek měří ${actual} m a nesahá k návěstidlu, které stojí ${signal} m od přejezdu.`,
        `the shortened approach of ${actual} m does not reach its signal, ${signal} m from the crossing.`,
      ],
      [`Prodlužte jej nejméně na ${signal} m.`, `Lengthen it to at least ${signal} m.`],
    ),
  shortenedTooShort: (actual: number, least: number): Statement =>
    state(
      [
        `zkrácený úsek měří ${actual} m, pozitivní signalizace vyžaduje nejméně ${least} m.`,
        `the shortened approach is ${actual} m long; the white light needs at least ${least} m.`,
      ],
      ["Prodlužte jej.", "Lengthen it."],
    ),
  shortenedWithoutSignal: (): Statement =>
    state(
      [
        "zkrácený úsek nemá proměnné návěstidlo, které by vlak zadrželo.",
        "the shortened approach has no signal that could hold the train.",
      ],
      ["Uveďte je v poli approaches.signal.", "Name one with the key signal."],
    ),
  beyondCrossing: (name: string): Statement =>
    state(
      [`${name} neleží před přejezdem.`, `${name} does not lie before the crossing.`],
      ["Zkontrolujte polohu, směr a údaj line.oddDirection.", "Check the km, the direction and line.oddDirection."],
    ),
  otherDirection: (name: string): Statement =>
    state(
      [`návěstidlo ${name} platí pro opačný směr.`, `the signal ${name} is for the other direction.`],
      ["Uveďte jiné, nebo opravte jeho směr.", "Name another, or correct its direction."],
    ),
  otherTrack: (name: string, track: string): Statement =>
    state(
      [`${name} patří ke koleji ${track}.`, `${name} belongs to track ${track}.`],
      [
        "Uveďte prvek na jízdní cestě úseku, nebo opravte údaj via.",
        "Name one on the approach's route, or correct via.",
      ],
    ),
  roadLightsTooLate: (actual: number, required: number): Statement =>
    state(
      [
        `povel pro silniční signalizaci předchází vjezdu vlaku do přibližovacího úseku o ${n(actual)} s, vyklizení trvá ${n(required)} s.`,
        `the road lights get ${actual} s before the train passes the start, but the road needs ${required} s to clear.`,
      ],
      [
        "Posuňte místo povelu dál od přejezdu, nebo omezte rychlost. Odklad výstrahy se do předstihu nepočítá, protože jej lze zkrátit.",
        "Move the trigger farther out, or limit the speed. A warning delay does not count, since it may be shortened.",
      ],
    ),
  approachMissing: (): Statement =>
    state(
      ["chybí přibližovací úsek.", "there is no approach."],
      ["Doplňte jej do approaches.", "Add one to approaches."],
      "přibližovací úsek není navržen.",
    ),
  startMissing: (required: number, km: string): Statement =>
    state(
      ["chybí začátek přibližovacího úseku.", "the approach has no start."],
      [
        `Musí ležet nejméně ${required} m od přejezdu, v km ${km} nebo dál.`,
        `It must lie at least ${required} m from the crossing, at km ${km} or farther out.`,
      ],
      `začátek přibližovacího úseku není určen; musí ležet nejméně ${required} m od přejezdu.`,
    ),
  measuredDiffers: (name: Text, measured: number, chained: number): Statement =>
    state(
      [
        `změřená vzdálenost ${name.cs} je ${n(measured)} m, ze staničení vychází ${n(chained)} m.`,
        `the measured distance ${name.en} is ${measured} m, but chainage gives ${chained} m.`,
      ],
      ["Ověřte měření, polohy a délky hektometrů.", "Check the measurement, the km and the hectometres."],
    ),
  delayTooLong: (delay: number, most: number): Statement =>
    state(
      [
        `nastavený odklad výstrahy je ${n(delay)} s, smí být nejvýše ${n(most)} s.`,
        `the warning delay is set to ${delay} s; the most allowed is ${most} s.`,
      ],
      [
        "Zkraťte odklad, nebo posuňte začátek úseku dál od přejezdu.",
        "Shorten the delay, or move the start farther out.",
      ],
    ),
  delayWhenShortened: (delay: number): Statement =>
    state(
      [
        `zkrácený úsek nesmí mít odklad výstrahy, ale je nastaveno ${n(delay)} s.`,
        `a shortened approach may have no warning delay, but ${delay} s are set.`,
      ],
      ["Odstraňte delay.", "Remove delay."],
    ),
  slowestTooFast: (slowest: number, permitted: number): Statement =>
    state(
      [
        `nejpomalejší vlak má jet ${n(slowest)} km/h, ale v úseku je dovoleno jen ${n(permitted)} km/h.`,
        `the slowest train is given ${slowest} km/h where only ${permitted} km/h are permitted.`,
      ],
      [
        "Ověřte údaj line.slowestTrain; mezní výstražná doba by vyšla příliš krátká.",
        "Verify line.slowestTrain; the limit of the warning time would be too short.",
      ],
    ),
  notDetected: (from: string, to: string): Statement =>
    state(
      [`mezi km ${from} a km ${to} není žádný kolejový úsek.`, `no section covers km ${from} to km ${to}.`],
      ["Doplňte jej do tabulky sections, nebo opravte hranice úseků.", "Add one to sections, or correct their ends."],
    ),
  noDetectorAtStart: (km: string): Statement =>
    state(
      [
        `na začátku úseku v km ${km} není počítací bod ani izolovaný styk.`,
        `no detector stands at the start, at km ${km}.`,
      ],
      [
        "Doplňte jej do tabulky detectors, nebo uveďte jako začátek úseku některý z nich.",
        "Add one to detectors, or name one of them as the start.",
      ],
    ),
  endOutOfUse: (detector: string): Statement =>
    state(
      [
        `úsek končí na prvku ${detector}, který je mimo provoz.`,
        `the section ends on ${detector}, which is out of use.`,
      ],
      [
        "Uveďte úsek v tabulce sections tohoto stavu s jinou hranicí, nebo jej vyřaďte v poli stages.remove.",
        "Restate it in the stage's sections with another end, or list it under remove.",
      ],
      `hranice úseku ${detector} je mimo provoz.`,
    ),
};
