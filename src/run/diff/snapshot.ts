import { formatKm, kmNumber } from "../../base/czech/km.js";
import { round } from "../../base/czech/numbers.js";
import type { Diagnostic } from "../../base/diagnostics/diagnostic.js";
import { digest } from "../../base/digest.js";
import type { Input } from "../../input/schema/input.js";
import type { SourceFile } from "../../input/source/files.js";
import type { Path } from "../../input/source/paths.js";
import type { Image } from "../../paper/content/image.js";
import { decidingRun } from "../../railway/calc/movements.js";
import { allStates, type StateResults } from "../../railway/calc/results.js";
import type { Design } from "../../railway/checks/design.js";
import { inputsOf } from "../../railway/formula/expression.js";
import type { Values } from "../../railway/formula/values.js";
import { quantitiesOf } from "../../railway/formula/values.js";
import type { Direction } from "../../railway/model/terms.js";
import { PLACES } from "../pipeline/json.js";
import { type AmountRecord, amountsOf } from "./amount-records.js";
import type { DocumentRecord } from "./records.js";

export const SNAPSHOT_FILE = ".pzsdoc-snapshot.json";
const SNAPSHOT_FORMAT = 1;

export interface ResultRecord {
  readonly key: string;
  readonly value: number;
  /** The places it prints with, where they are fixed. */
  readonly digits?: number;
  /** How it prints, where that is not as a number. */
  readonly shown?: string;
  readonly inputs: readonly Path[];
  /** The path that gives it, where that is not the approach's own route. */
  readonly by?: Course;
}

type Course = { readonly direction: Direction; readonly track: string; readonly via?: readonly string[] };

/** The results of one crossing, approach, departure or signal in one state. */
export interface ResultGroup {
  readonly stage?: Path;
  readonly owner: Path;
  readonly name: string;
  readonly run?: Course;
  /** The signal of a departure. */
  readonly from?: string;
  /** Whether the crossing has several tracks. Format 1 leaves that to the line. */
  readonly namesTrack?: boolean;
  readonly results: readonly ResultRecord[];
}

/** All that a comparison needs of one revision. `build` leaves it in the output folder. */
export interface Snapshot {
  readonly data: Input;
  /** A digest of each picture and survey, by the path of the value that names it. */
  readonly images: Readonly<Record<Path, string>>;
  readonly logo?: Omit<Image, "bytes"> & { readonly base64: string };
  readonly templates: readonly (readonly [name: string, file: SourceFile])[];
  readonly results: readonly ResultGroup[];
  /** Absent in a folder built by 1.0. */
  readonly amounts?: readonly AmountRecord[];
  readonly findings: readonly Diagnostic[];
  /** Absent in a folder built by 1.0 or 1.1. */
  readonly waived?: readonly Diagnostic[];
  readonly documents: readonly DocumentRecord[];
}

function resultGroups({ railway, crossings, signals }: StateResults): ResultGroup[] {
  const stage = railway.stage?.path;
  const origins = (paths: Iterable<Path>): Path[] => [...paths].map(railway.origin);
  // A quantity that only repeats an input is reported as that input.
  const records = (values: Values): ResultRecord[] =>
    quantitiesOf(values)
      .filter(([, { formula, replaces }]) => formula !== undefined || replaces)
      .map(([key, each]) => ({
        key,
        value: round(each.value, PLACES),
        digits: each.digits,
        inputs: origins(inputsOf(each)),
      }));
  const ofCrossings = crossings.flatMap(({ crossing, values, approaches, departures }): ResultGroup[] => {
    const common = { stage, owner: crossing.path, name: crossing.name };
    const place = [crossing.centre.kmPath, "line.hectometres", "line.jumps", "line.oddDirection"];
    const ofApproaches = approaches.map(({ approach: { direction, track, via }, values: own, required, decidedBy }) => {
      const withPath = (record: ResultRecord): ResultRecord => {
        const found = decidingRun(decidedBy, record.key)?.approach;
        return found ? { ...record, by: { direction, track: found.track, via: found.via } } : record;
      };
      const start: ResultRecord = {
        key: "LppKm",
        value: kmNumber(railway.line.chainage.kmAt(required.position, 3)),
        shown: formatKm(required.km),
        inputs: origins(inputsOf(own.Lpp, inputsOf(values.sp, new Set(place)))),
      };
      return {
        ...common,
        run: { direction, track, via },
        namesTrack: crossing.site.frame.tracks.length > 1,
        results: [...records(own), start].map(withPath),
      };
    });
    const ofDepartures = departures.map(({ signal, direction, track, via, values: { Lz, tn, tns } }) => ({
      ...common,
      run: { direction, track, via },
      from: signal.name,
      namesTrack: crossing.site.frame.tracks.length > 1,
      results: records({ Lz, tn, tns }),
    }));
    return [{ ...common, results: records(values) }, ...ofApproaches, ...ofDepartures];
  });
  return [
    ...ofCrossings,
    ...signals.map(({ signal, visibility }) => ({
      stage,
      owner: signal.path,
      name: signal.name,
      results: records({ visibility }),
    })),
  ];
}

export function snapshotOf({ project, results, review }: Design, documents: readonly DocumentRecord[]): Snapshot {
  const { bytes, ...logo } = project.images.get("designer.logo") ?? {};
  return {
    data: project.paperwork.facts,
    images: {
      ...Object.fromEntries([...project.images].map(([path, image]) => [path, digest(image.bytes)])),
      ...project.ground?.digests,
    },
    logo: bytes && { ...(logo as Image), base64: Buffer.from(bytes).toString("base64") },
    templates: [...project.templates],
    results: allStates(results).flatMap(resultGroups),
    amounts: amountsOf(project),
    findings: review.findings,
    waived: review.waived.map(({ finding }) => finding),
    documents,
  };
}

/** Two lines of JSON: a head with the format and a checksum, then the snapshot. */
export function writeSnapshot(snapshot: Snapshot): Uint8Array {
  const body = JSON.stringify(snapshot);
  return Buffer.from(`${JSON.stringify({ format: SNAPSHOT_FORMAT, sha256: digest(body) })}\n${body}\n`);
}

/** Nothing for a file that is damaged, or of a later format. */
export function readSnapshot(bytes: Uint8Array): Snapshot | undefined {
  const [head = "", body = ""] = Buffer.from(bytes).toString().split(/\r?\n/);
  try {
    const { format, sha256 } = JSON.parse(head);
    return format === SNAPSHOT_FORMAT && sha256 === digest(body) ? JSON.parse(body) : undefined;
  } catch {
    return undefined;
  }
}

/** A digest of each document with its title block, by its name. */
export function digestsOfDocuments({ documents }: Snapshot): Map<string, string> {
  return new Map(documents.map(({ name, content, titleBlock }) => [name, content + titleBlock]));
}
