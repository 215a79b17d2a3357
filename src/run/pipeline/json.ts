import { formatKm, kmNumber } from "../../base/czech/km.js";
import { round } from "../../base/czech/numbers.js";
import { type Diagnostic, toFinding } from "../../base/diagnostics/diagnostic.js";
import type { BillItem, Calculation, CheckResult, Language, Numbers, StateNumbers } from "../../base/public-types.js";
import type { Results, StateResults } from "../../railway/calc/results.js";
import type { Design } from "../../railway/checks/design.js";
import type { Values } from "../../railway/formula/values.js";
import { quantitiesOf } from "../../railway/formula/values.js";
import { type BillRow, itemsOf, sumOf } from "../../railway/model/bill/bill.js";

/** Beyond these places lies only binary noise, which could differ between machines. */
export const PLACES = 9;

function numbersOf(values: Values): Numbers {
  return Object.fromEntries(quantitiesOf(values).map(([key, { value }]) => [key, round(value, PLACES)]));
}

function stateNumbers({ railway, crossings, signals }: StateResults): StateNumbers {
  return {
    crossings: crossings.map(({ crossing, values, approaches, departures }) => ({
      ...(crossing.number !== undefined && { id: crossing.number }),
      km: kmNumber(crossing.km),
      tracks: crossing.site.frame.tracks.map(({ name }) => name),
      values: numbersOf(values),
      approaches: approaches.map(({ approach, values: own, required, profiles }) => ({
        direction: approach.direction,
        track: approach.track,
        ...(approach.via.length > 0 && { via: approach.via }),
        ...(profiles.length > 0 && { profiles }),
        values: { ...numbersOf(own), LppKm: kmNumber(railway.line.chainage.kmAt(required.position, 3)) },
        requiredStart: formatKm(required.km),
      })),
      departures: departures.map(({ signal, direction, track, via, values: { Lz, tn, tns } }) => ({
        ...{ signal: signal.name, direction, track, via },
        values: numbersOf({ Lz, tn, tns }),
      })),
    })),
    signals: signals.map(({ signal, visibility }) => ({ name: signal.name, values: numbersOf({ visibility }) })),
  };
}

export function calculationJson({ final, stages }: Results): Calculation {
  return {
    ...stateNumbers(final),
    stages: stages.map((each) => ({ name: each.railway.stage?.name ?? "", ...stateNumbers(each) })),
  };
}

function billItem({ row, part }: { row: BillRow; part?: string }): BillItem {
  const { kind, variant, state, stage, code, name, unit, quantity } = row;
  const all = { part, kind, variant, state, stage, code, name, unit, quantity, sum: sumOf(row) };
  return Object.fromEntries(Object.entries(all).filter(([, value]) => value !== undefined)) as typeof all;
}

export function checkJson({ project, results, review }: Design, language: Language): CheckResult {
  const { cabling, ground } = project;
  const cables = cabling.cables.map(({ name, from, to, type, state, length }) => ({
    name,
    from: from.name,
    to: to.name,
    type: type.value,
    state,
    ...(length !== undefined && { length }),
  }));
  const waived = review.waived.map(({ finding, reason }) => ({ ...toFinding(finding, language), reason }));
  return {
    format: 1,
    ...calculationJson(results),
    cables,
    quantities: itemsOf(project).map(billItem),
    ...(ground && { coordinates: ground.coordinates.map(({ name, Y, X }) => ({ name, Y, X })) }),
    findings: review.findings.map((each) => toFinding(each, language)),
    waived,
  };
}

export function refusalJson(diagnostics: readonly Diagnostic[], language: Language): CheckResult {
  return {
    format: 1,
    crossings: [],
    signals: [],
    stages: [],
    findings: diagnostics.map((each) => toFinding(each, language)),
    waived: [],
  };
}

export function jsonText(data: unknown): string {
  return `${JSON.stringify(data, undefined, 2)}\n`;
}
