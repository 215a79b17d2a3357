import { allStates } from "../../../railway/calc/results.js";
import type { Design, Maker } from "../../../railway/checks/design.js";
import { definitionOf, type Key } from "../../../railway/formula/definitions.js";
import type { View } from "../engine/values.js";
import { documentOf } from "../index.js";
import { unconfirmed } from "./assessment.js";
import { crossingView } from "./crossing.js";
import { isChangedBy } from "./stages.js";

/** The symbols that the table's key explains, in its order. */
const KEY =
  "alpha beta1 beta2 ss sj sp dn d1 d2 d3 d4 d5 d6 d7 d8 d9 d10 d11 dp dT dz tv tz tzz tr tb1 tb2 tu tu2 tx tL trp tk tA Lp Lp1 Lpp Lps tLs tzv tzvs delay Lz tn tns tm1 tm2";
const KEY_COLUMNS = 4;
/** With more routes the key would be split between two sheets, so it goes whole to the second. */
const ROUTES_BESIDE_KEY = 9;
/** The rows that the head of the departures takes up. */
const DEPARTURES_HEAD = 3;

function keyRows(isForPedestrians: boolean): View[][] {
  const entries = (KEY.split(" ") as Key[]).map((key) => ({ key, label: definitionOf(key, isForPedestrians).label }));
  const rows = Math.ceil(entries.length / KEY_COLUMNS);
  return Array.from({ length: rows }, (_, row) => entries.filter((_, index) => index % rows === row));
}

/** One sheet for the final state, and one for each stage in which the crossing differs. */
function tableView(design: Design, index: number): View {
  const { results } = design;
  const sheets = allStates(results).flatMap((each) => {
    const crossing = each.crossings[index];
    return crossing && (each === results.final || isChangedBy(each, results.final, index))
      ? [
          {
            ...crossingView(each, crossing),
            toVerify: unconfirmed(design, crossing),
            line: each.railway.facts.line,
            hasManyRoutes:
              crossing.approaches.length +
                (crossing.departures.length && crossing.departures.length + DEPARTURES_HEAD) >
              ROUTES_BESIDE_KEY,
          },
        ]
      : [];
  });
  return { sheets, symbols: keyRows(results.final.crossings[index]?.crossing.site.isForPedestrians === true) };
}

export const makeTable: Maker = (order) =>
  documentOf(order, { template: "crossing-table", layout: "sheet", view: tableView(order, order.entry.index) });
