import { decimalsOf, formatNumber, withUnit } from "../../base/czech/numbers.js";
import type { Text } from "../../base/diagnostics/diagnostic.js";
import { both } from "../../base/diagnostics/messages/say.js";
import { approachSubject, decidedByPath, departureName } from "../../base/diagnostics/messages/subjects.js";
import type { ResultChange } from "../../base/public-types.js";
import { valueAt } from "../../input/source/paths.js";
import { DEFINITIONS, type Key } from "../../railway/formula/definitions.js";
import type { Definition } from "../../railway/formula/expression.js";
import { approachId } from "../../railway/model/approach.js";
import { lineTracksOf } from "../../railway/model/input/lookup.js";
import type { InputChange, Inputs, Side } from "./inputs.js";
import { touches } from "./inputs.js";
import { latest, type Pair, pairUp } from "./pairs.js";
import type { ResultGroup, ResultRecord, Snapshot } from "./snapshot.js";
import { NOTHING } from "./wording.js";

export interface ChangedResult extends Omit<ResultChange, "causes"> {
  readonly key: string;
  readonly definition: Definition;
  readonly subject: Text;
  readonly before: string;
  readonly after: string;
  readonly causes: readonly InputChange[];
}

const REQUIRED_START: Definition = { symbol: "km L_{pp}", label: "Začátek potřebné délky", unit: "km" };
/** Results that are a safety margin: less is worse. */
const MARGINS = ["margin", "reserve", "tRoad"];

interface Located {
  readonly path: string;
  readonly subject: Text;
  readonly results: readonly ResultRecord[];
}

function locate({ data, results }: Snapshot, side: Side, { named }: Inputs): Located[] {
  return results.map(({ stage, owner, name, run, from, namesTrack, results: own }: ResultGroup) => {
    const track = run && (namesTrack ?? lineTracksOf(data).length > 1) ? run.track : undefined;
    // A signal that only a stage adds has no place in the project's own list.
    const head = valueAt(data, owner) === undefined ? `signals[${name}]` : named(side, owner);
    const path = [
      stage && named(side, stage),
      head,
      run && (from === undefined ? `approaches[${approachId(run)}]` : `departures[${from} ${run.track}]`),
      "values",
    ];
    const subject = run ? approachSubject(name, run.direction, track, run.via) : both(() => name);
    const suffix = stage ? ` (${valueAt(data, `${stage}.name`)})` : "";
    return {
      path: path.filter(Boolean).join("."),
      subject: both(
        (language) => subject[language] + (from === undefined ? "" : `, ${departureName(from)[language]}`) + suffix,
      ),
      results: own,
    };
  });
}

/** Both values as they print, with more places where those would hide the difference. */
function printed({ before, after }: Pair<ResultRecord>, unit: string): string[] {
  const write = (extra: number): string[] =>
    [before, after].map((each) => {
      if (!each) return NOTHING;
      return each.shown && extra === 0
        ? each.shown
        : withUnit(formatNumber(each.value, (each.digits ?? decimalsOf(each.value)) + extra), each.shown ? "" : unit);
    });
  return [0, 1, 2, 3, 4].map(write).find(([a, b]) => a !== b) ?? write(0);
}

/** Every result that differs, with the changed inputs that its formula reads in either revision. */
export function compareResults(old: Snapshot, current: Snapshot, inputs: Inputs): ChangedResult[] {
  const groups = pairUp(locate(old, "before", inputs), locate(current, "after", inputs), ({ path }) => path);
  return groups.flatMap((group) => {
    const { path, subject } = latest(group);
    const pairs = pairUp(group.before?.results ?? [], group.after?.results ?? [], ({ key }) => key);
    return pairs
      .filter(({ before, after }) => before?.value !== after?.value)
      .map((pair): ChangedResult => {
        const { key } = latest(pair);
        const by = pair.after?.by ?? pair.before?.by;
        const definition =
          key === "LppKm" ? REQUIRED_START : (DEFINITIONS[key as Key] ?? { symbol: key, label: key, unit: "" });
        const readBy = (results: Pair<readonly ResultRecord[]>): InputChange[] => {
          const read = (["before", "after"] as const).flatMap((side) =>
            (results[side] ?? []).flatMap((each) => each.inputs.map((input) => inputs.named(side, input))),
          );
          return inputs.changes.filter((change) => read.some((input) => touches(input, change.path)));
        };
        const causes = readBy({ before: pair.before && [pair.before], after: pair.after && [pair.after] });
        // Whether a result applies at all is decided by its neighbours, not by its own formula.
        const isUnexplained = causes.length === 0 && !(pair.before && pair.after);
        const [before = "", after = ""] = printed(pair, definition.unit);
        return {
          path: `${path}.${key}`,
          old: pair.before?.value ?? null,
          new: pair.after?.value ?? null,
          unit: definition.unit,
          causes: isUnexplained ? readBy({ before: group.before?.results, after: group.after?.results }) : causes,
          shrinkingMargin:
            MARGINS.includes(key) && !!pair.before && !!pair.after && pair.after.value < pair.before.value,
          key,
          definition,
          subject: by
            ? both((language) => `${subject[language]} (${decidedByPath(by, !pair.after?.by)[language]})`)
            : subject,
          before,
          after,
        };
      });
  });
}

/** The results that a reader looks for first. The others are steps toward them. */
const HEADLINES = [
  "dp",
  "tz",
  "tzz",
  "tL",
  "Lpp",
  "Lps",
  "margin",
  "Lz",
  "tzvs",
  "tns",
  "tm1",
  "tm2",
  "tRoad",
  "Creq",
  "S",
  "Lsight",
  "visibility",
];

export function isHeadline({ key, causes }: ChangedResult): boolean {
  // The reserve follows the margin, except where the set delay has changed.
  return HEADLINES.includes(key) || (key === "reserve" && causes.some(({ path }) => path.endsWith(".delay")));
}
