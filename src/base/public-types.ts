// Everything here is promised to users: a later release may add to it, but never change or remove.

export type Language = "cs" | "en";
export type Format = "pdf" | "svg" | "md" | "docx" | "xlsx" | "dxf";
export type DocumentKind =
  "report" | "quantities" | "schema" | "plan" | "sight" | "table" | "protocol" | "cablePlan" | "cableSchema" | "surge";

export type ObjectState = "new" | "existing" | "removed" | "temporary";

export interface Finding {
  readonly severity: "error" | "warning";
  readonly code: string;
  readonly message: string;
  readonly file?: string;
  readonly line?: number;
  readonly column?: number;
  /** Of a design check: the crossing, approach or object. With `code`, `about` and `stage` it identifies the finding. */
  readonly subject?: string;
  /** The one key or object of the subject that it concerns, as a waiver's `about` names it. */
  readonly about?: string;
  readonly stage?: string;
}

/** Quantities by their symbols, in metres, seconds, km/h, degrees, Ah and VA. One that does not apply is absent. */
export type Numbers = Readonly<Record<string, number>>;

export interface ApproachNumbers {
  readonly direction: "odd" | "even";
  readonly track: string;
  /** The sidings of its route, if it names any. */
  readonly via?: readonly string[];
  /** The speed profiles that are faster than the line's own within the approach, if there are any. */
  readonly profiles?: readonly string[];
  readonly values: Numbers;
  /** `values.LppKm` as the documents print it: in whole metres, on the safe side. */
  readonly requiredStart: string;
}

/** A movement that sets off from a signal, which may clear only `values.tns` after the warning begins. */
export interface DepartureNumbers {
  readonly signal: string;
  readonly direction: "odd" | "even";
  /** Over the road. */
  readonly track: string;
  /** The branches of its fastest path. */
  readonly via: readonly string[];
  readonly values: Numbers;
}

export interface CrossingNumbers {
  readonly id?: string;
  readonly km: number;
  /** Over the road, left to right. */
  readonly tracks: readonly string[];
  readonly values: Numbers;
  readonly approaches: readonly ApproachNumbers[];
  readonly departures: readonly DepartureNumbers[];
}

export interface StateNumbers {
  readonly crossings: readonly CrossingNumbers[];
  readonly signals: readonly { readonly name: string; readonly values: Numbers }[];
}

export interface Calculation extends StateNumbers {
  readonly stages: readonly (StateNumbers & { readonly name: string })[];
}

export interface CableNumbers {
  readonly name: string;
  /** As `cables` in the project file names its ends. */
  readonly from: string;
  readonly to: string;
  readonly type: string;
  readonly state: ObjectState;
  /** In metres, with reserves. Absent where no route gives it. */
  readonly length?: number;
}

/** One row of the bill of quantities. */
export interface BillItem {
  /** With `parts`, the id of the one that bills it. */
  readonly part?: string;
  /** Such as `trench`, `cable`, `boom` or `light`. */
  readonly kind: string;
  /** The type or profile that tells it from the other rows of its kind. */
  readonly variant?: string;
  /** Absent where the project does not say whether the thing is new. */
  readonly state?: "new" | "temporary" | "removed" | "moved" | "disconnected";
  readonly stage?: string;
  readonly code?: string;
  readonly name: string;
  readonly unit: string;
  /** Absent where the project does not give it. */
  readonly quantity?: number;
  /** The sum that gives it, in Czech. */
  readonly sum: string;
}

/** In S-JTSK, both positive. */
export interface PointCoordinates {
  readonly name: string;
  readonly Y: number;
  readonly X: number;
}

/** What `check --json` prints and `build` writes as `results.json`. */
export interface CheckResult extends Calculation {
  readonly format: 1;
  /** Absent for a project that is refused, as are the quantities. */
  readonly cables?: readonly CableNumbers[];
  readonly quantities?: readonly BillItem[];
  /** Only with an alignment. */
  readonly coordinates?: readonly PointCoordinates[];
  readonly findings: readonly Finding[];
  readonly waived: readonly (Finding & { readonly reason: string })[];
}

export interface OutputFile {
  readonly name: string;
  readonly bytes: Uint8Array;
}

/** A side that has no value is null. */
export interface Change<T = unknown> {
  readonly path: string;
  readonly old: T | null;
  readonly new: T | null;
}

export interface ResultChange extends Change<number> {
  readonly unit: string;
  /** The paths of the changed inputs that this result depends on. */
  readonly causes: readonly string[];
  readonly shrinkingMargin: boolean;
}

export type DocumentStatus = "added" | "removed" | "changed" | "title-block" | "unchanged";

export interface DocumentChange {
  /** Its file name without the extension, after the folder of its part if it has one. */
  readonly name: string;
  /** Its name in the old revision, if that was another. */
  readonly oldName?: string;
  readonly title: string;
  readonly status: DocumentStatus;
  /** The chapters whose text differs, with each changed passage or table row. */
  readonly sections: readonly {
    readonly title: string;
    readonly passages: readonly { readonly old: string | null; readonly new: string | null }[];
  }[];
  readonly objects: readonly { readonly id: string; readonly change: "added" | "removed" | "moved" | "changed" }[];
}

/** What `diff --json` prints. */
export interface DiffResult {
  readonly format: 1;
  readonly differs: boolean;
  readonly inputs: readonly Change[];
  readonly results: readonly ResultChange[];
  readonly findings: { readonly appeared: readonly Finding[]; readonly resolved: readonly Finding[] };
  /** The signals whose km or required visibility has changed since their site visit. */
  readonly visits: readonly string[];
  readonly documents: readonly DocumentChange[];
  /** Only with `parts`. Any that is not `unchanged` must be issued again. */
  readonly parts?: readonly { readonly id: string; readonly name: string; readonly status: DocumentStatus }[];
}

/** A project that `load` has read. Only `load` can make one. */
export interface Project {
  readonly file: string;
  readonly name: string;
}

export interface Options {
  /** Of messages; English by default. Documents are always Czech. */
  readonly language?: Language;
}

export interface BuildOptions extends Options {
  readonly formats?: readonly Format[];
  readonly only?: readonly DocumentKind[];
  readonly draft?: boolean;
}

export interface BuildResult {
  readonly result: CheckResult;
  readonly files: readonly OutputFile[];
}

export interface ProposeOptions extends Options {
  /** The ids of items to leave out. */
  readonly decline?: readonly string[];
}

export interface ProposeResult {
  /** The project file with the proposal added. */
  readonly text: string;
  /** What was added. An id is `P7881/posts`, or `sections`. */
  readonly items: readonly { readonly id: string; readonly title: string }[];
  /** The stated facts that are in the way of a sound design. Their places are in `text`. */
  readonly obstacles: readonly Finding[];
  /** What `check` says of `text`. */
  readonly result: CheckResult;
}

export interface DiffOptions extends Options {
  readonly files?: boolean;
}

export interface DiffOutput {
  readonly result: DiffResult;
  readonly files: readonly OutputFile[];
}
