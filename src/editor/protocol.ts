import type { Condition } from "../input/schema/conditions.js";
import type { Clash } from "../input/source/edit/merge.js";
import type { Plain, PlainGroup } from "../input/source/edit/written.js";
import type { Path } from "../input/source/paths.js";
import type { Point } from "../paper/content/drawing.js";

// What the server and its page say to each other. Values are texts as a field shows them.

export type Choices = readonly (readonly [value: string, label: string])[];

/** One key of the schema, as a form needs it. */
export interface Spec {
  readonly key: string;
  readonly label: string;
  readonly help?: string;
  /** The standard's own symbol, where the label does not say it. */
  readonly symbol?: string;
  readonly kind: "group" | "list" | "text" | "prose" | "figure" | "date" | "choice" | "name" | "reference" | "file";
  readonly unit?: string;
  readonly when?: readonly Condition[];
  readonly isRequired?: boolean;
  readonly choices?: Choices;
  /** The kinds of names that it defines or refers to. */
  readonly spaces?: readonly string[];
  readonly fields?: readonly Spec[];
  readonly item?: Spec;
  /** The keys that name an item of the list. */
  readonly naming?: readonly string[];
  /** A list of choices whose order counts, and in which one may come twice. */
  readonly isSequence?: boolean;
  /** An empty list states that there are none. */
  readonly canBeNone?: boolean;
}

/** Cells, and the key that each column fills. */
export interface Table {
  readonly rows: readonly (readonly string[])[];
  /** How many rows at the top are headings. */
  readonly skip: number;
  readonly columns: readonly string[];
  readonly mode: "merge" | "replace";
  /** Then a comma in a number is surely a decimal one. */
  readonly isWorkbook?: boolean;
}

/** Plain values and lists of them. An empty text leaves its question open. */
export type Answers = Readonly<Record<Path, string | readonly string[]>>;

/** A change to what the project says. An empty text clears a value. */
export type Change =
  | { readonly kind: "set"; readonly path: Path; readonly value: Plain }
  | { readonly kind: "add"; readonly path: Path; readonly item: Plain }
  | { readonly kind: "remove" | "duplicate" | "raise"; readonly path: Path }
  | { readonly kind: "answer"; readonly path: Path; readonly answers: Answers }
  | { readonly kind: "import"; readonly path: Path; readonly table: Table };

export type Command = (
  | Change
  | { readonly kind: "text"; readonly text: string; readonly from: string }
  | { readonly kind: "undo" | "redo" | "discard" | "keep-mine" | "take-theirs" }
  | { readonly kind: "save"; readonly asUtf8?: boolean }
  | { readonly kind: "adopt"; readonly id: string }
  | { readonly kind: "allow-share"; readonly computer: string }
) & {
  /** The same for all keystrokes of one visit to a field. Each replaces the one before, and they undo as one. */
  readonly gesture?: string;
  /** What the path was called when the user saw it. */
  readonly name?: string;
};

export interface Batch {
  readonly author: string;
  /** The `version` of the state that the commands were given in. */
  readonly seen: string;
  readonly commands: readonly Command[];
}

/** A value that a finding lacks. */
export interface Ask {
  readonly path: Path;
  /** What it belongs to, where its label does not say. */
  readonly of?: string;
  readonly prefilled?: string;
  /** What is written with its answer, such as the name of its row. */
  readonly along?: Answers;
}

export interface Finding {
  readonly severity: "error" | "warning";
  readonly code: string;
  readonly message: string;
  readonly hint?: string;
  /** Both of these with keys in place of labels, for the YAML tab. */
  readonly literal: string;
  /** The lines around its place, in the preview. */
  readonly frame?: string;
  /** The field to change, if the form has one. */
  readonly path?: Path;
  readonly file?: string;
  readonly line?: number;
  readonly column?: number;
  readonly cure?: Change;
  /** The questions whose answers would end it, and the statement that would do in their place. */
  readonly asks?: readonly Ask[];
  readonly instead?: readonly [label: string, change: Change];
  /** The proposal supplies what it lacks. */
  readonly isProposable?: boolean;
  /** The waiver that would cover it, but for its reason. */
  readonly waiver?: PlainGroup;
  /** It was found with some rows left out. */
  readonly isProvisional?: boolean;
}

export interface Margin {
  readonly stage?: string;
  readonly crossing: string;
  readonly route: string;
  readonly time: string;
  readonly required: string;
  readonly actual: string;
  readonly margin: string;
  readonly note: string;
  readonly isShort: boolean;
  readonly path: Path;
}

export interface Origin {
  readonly file?: string;
  readonly anchor?: string;
}

export interface Suggestion {
  readonly value: string;
  readonly detail?: string;
}

/** Someone else's unsaved work in the same project, or the user's own in another editor. */
export interface Colleague {
  readonly id: string;
  readonly user: string;
  readonly computer: string;
  readonly isSameUser: boolean;
}

export interface State {
  readonly version: string;
  readonly file: string;
  readonly text: string;
  /** Absent while the text is not sound YAML. */
  readonly values?: PlainGroup;
  /** What the shared files say, whether or not the project overrides it. */
  readonly inherited: PlainGroup;
  readonly origins: Readonly<Record<Path, Origin>>;
  /** Each item of a list, by its path, as `diff` names it. */
  readonly names: Readonly<Record<Path, string>>;
  /** It holds facts for several projects, and is not one itself. */
  readonly isShared: boolean;
  readonly findings: readonly Finding[];
  readonly waived: number;
  /** What the documents give as not stated, though it is no finding. */
  readonly unstated: readonly { readonly message: string; readonly path: Path }[];
  /** What each formula comes to at each crossing, by the path of its expression. */
  readonly worked: Readonly<Record<Path, readonly string[]>>;
  readonly waivers: {
    /** What the keys of a waiver may be in this project. */
    readonly choices: Readonly<Record<string, Choices>>;
    /** The messages that each waiver covers. */
    readonly covered: readonly (readonly string[])[];
  };
  /** The margins and documents are those without the rows `leftOut` or, with none, of the last state that was read. */
  readonly isRefused: boolean;
  readonly leftOut: readonly Path[];
  readonly margins: readonly Margin[];
  readonly documents: readonly { readonly id: string; readonly title: string }[];
  readonly parts: readonly { readonly id: string; readonly name: string }[];
  readonly isDirty: boolean;
  readonly isRestored: boolean;
  /** The unsaved work could not be written down, and would end with the editor. */
  readonly isUnprotected?: boolean;
  readonly canUndo: boolean;
  readonly canRedo: boolean;
  readonly clashes: readonly Clash[];
  readonly colleagues: readonly Colleague[];
  /** The computers whose shares the project names, and which are not asked until the user allows it. */
  readonly shares: readonly string[];
}

export interface Problem {
  readonly code: string;
  readonly message: string;
  /** The question that was answered wrongly. */
  readonly path?: Path;
}

export interface Reply {
  readonly state: State;
  readonly problems: readonly Problem[];
}

/** What does not change with every keystroke. */
export interface Setup {
  readonly spec: Spec;
  /** The file that the command was given, and whether it exists yet. */
  readonly file?: string;
  readonly exists: boolean;
  /** The page only shows the project, and has no form. */
  readonly isPreview?: boolean;
  /** Tells this folder's unsent work from another's. */
  readonly folderId: string;
  readonly files: readonly string[];
  /** What pzsdoc itself knows to offer, by the pattern of a path. */
  readonly known: Readonly<Record<string, readonly Suggestion[]>>;
}

export interface SheetView {
  readonly svg: string;
  /** In millimetres. */
  readonly size: readonly [width: number, height: number];
  /** The value behind each object, by the id of its group. */
  readonly objects: Readonly<Record<string, Path>>;
}

export interface DocumentView {
  readonly id: string;
  readonly downloads: readonly string[];
  readonly html?: string;
  readonly sheets: readonly SheetView[];
}

export interface ProposalView {
  readonly items: readonly {
    readonly id: string;
    readonly title: string;
    /** The sides and sizes that it chose, a line for each thing. */
    readonly figures: readonly string[];
    readonly isRequired: boolean;
    readonly paths: readonly Path[];
  }[];
  readonly obstacles: readonly Finding[];
  readonly drawings: State["documents"];
  readonly drawing?: DocumentView;
  /** The project's text without the proposal, and with it. */
  readonly from: string;
  readonly text: string;
}

export interface MovementRow {
  /** Its crossing and stage. */
  readonly group: string;
  readonly route: string;
  readonly cells: readonly string[];
  readonly isShort: boolean;
  readonly path: Path;
  /** Its way on each sheet, in the direction of travel. */
  readonly lines: readonly (readonly Point[])[];
}

export interface MovementsView {
  readonly rows: readonly MovementRow[];
  readonly sheets: readonly SheetView[];
}

export interface TablePreview {
  readonly table: Table;
  readonly rows: readonly {
    readonly fate: "new" | "changed" | "same" | "refused";
    readonly reason?: string;
    readonly cells: readonly { readonly text: string; readonly problem?: string; readonly was?: string }[];
  }[];
  readonly removed: number;
}

export interface Sheet extends Pick<Table, "isWorkbook"> {
  /** What of it was left out. */
  readonly notes?: readonly string[];
  readonly name: string;
  readonly rows: Table["rows"];
}

export interface Folder {
  readonly path: string;
  readonly documents: readonly { readonly title: string; readonly files: readonly string[] }[];
}

export interface IssueView {
  readonly mark?: string;
  readonly nextMark: string;
  readonly set: Folder;
  readonly draft: Folder;
  /** How the set in the folder stands to the project. */
  readonly standing: "none" | "current" | "outdated" | "earlier";
  readonly kept: readonly (Folder & { readonly title: string })[];
  readonly changes?: {
    readonly since: string;
    readonly inputs: readonly (readonly [what: string, before: string, after: string])[];
    readonly results: readonly (readonly [what: string, before: string, after: string, isShrinking: boolean])[];
    readonly parts: readonly (readonly [name: string, status: string, isChanged: boolean])[];
    readonly documents: readonly (readonly [title: string, status: string, isChanged: boolean])[];
  };
}

export interface Offer {
  readonly id: string;
  readonly title: string;
  readonly detail?: string;
  /** What an office's file states, and a project is therefore not asked. */
  readonly states?: readonly Path[];
}

export interface StartView {
  readonly folder: string;
  readonly projects: readonly Offer[];
  readonly offices: readonly Offer[];
  readonly examples: readonly Offer[];
  /** The questions for a new office, each with its usual answer. */
  readonly newOffice: Answers;
}

export interface Order {
  readonly file: string;
  readonly example?: string;
  readonly answers: Answers;
  /** An office's shared file, or the answers from which to make one. */
  readonly office?: string | Answers;
}
