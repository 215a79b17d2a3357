import { resolve } from "node:path";
import { formatKm } from "../../base/czech/km.js";
import type { Diagnostic, Text } from "../../base/diagnostics/diagnostic.js";
import { Refusal, tidy, warning } from "../../base/diagnostics/diagnostic.js";
import { PROPOSED } from "../../base/diagnostics/messages/proposal.js";
import { both } from "../../base/diagnostics/messages/say.js";
import { groupBy } from "../../base/lists.js";
import type { Schema } from "../../input/schema/fields.js";
import { withLabels } from "../../input/schema/in-czech.js";
import { schemaAt } from "../../input/schema/labels.js";
import { mapLeaves } from "../../input/schema/leaves.js";
import { added } from "../../input/source/edit/add.js";
import { storedOf } from "../../input/source/edit/encoding.js";
import type { Edit } from "../../input/source/edit/intent.js";
import { rewrite } from "../../input/source/edit/rewrite.js";
import type { Plain } from "../../input/source/edit/written.js";
import { writtenOf } from "../../input/source/edit/written.js";
import type { Host } from "../../input/source/host.js";
import type { Path } from "../../input/source/paths.js";
import { parentPath, valueAt } from "../../input/source/paths.js";
import type { Design } from "../../railway/checks/design.js";
import type { Accepted } from "../../railway/model/input/read.js";
import { readInput } from "../../railway/model/input/read.js";
import type { Project } from "../../railway/model/project.js";
import { sourceTexts } from "../../railway/model/project.js";
import type { Draft, Topic } from "../../railway/proposal/draft.js";
import { idOf, isProposable } from "../../railway/proposal/draft.js";
import { drafted } from "../../railway/proposal/index.js";
import { analyse } from "./index.js";
import { loadProject, withCzechLabels } from "./load.js";

const COMMENT = "navrženo";
/** What the proposal leaves to the designer, because it would have to invent it. */
const QUESTIONS = [
  "missing-data",
  "report-incomplete",
  "unconfirmed-rule",
  "job-incomplete",
  "cable-missing",
  "cable-passage-missing",
];

export interface ProposedItem {
  /** `P7881/posts`, or `sections`. It stays the same whatever else is declined. */
  readonly id: string;
  readonly title: Text;
  /** The file cannot be read without it, so declining it has no effect. */
  readonly isRequired: boolean;
  /** What it adds, as the file spells it, at its path in the result. */
  readonly additions: readonly { readonly path: Path; readonly value: Plain }[];
}

export interface Proposal {
  readonly items: readonly ProposedItem[];
  /** The project file with all of them: as the reader sees it, and in its own encoding and line ends. */
  readonly text: string;
  readonly bytes: Uint8Array;
  readonly design: Design;
  /** The findings of the result: the stated facts that are in the way of a sound design, and what only the designer knows. */
  readonly obstacles: readonly Diagnostic[];
  readonly questions: readonly Diagnostic[];
}

/** A value in the words that a Czech designer would type. */
function spelled(draft: Draft, path: Path): Plain {
  return mapLeaves(valueAt(draft.input, path), schemaAt(path) as Schema, ({ value, reading }) => {
    if (reading.as === "flag") return value ? "ano" : "ne";
    // The reader would ask whether three decimal places are thousands.
    if (reading.as === "number") return String(value).replace(/\.\d{3}$/, "$&0");
    return (reading.as === "choice" && reading.words[String(value)]?.[0]) || String(value);
  }) as Plain;
}

/** A list that only a shared file has is replaced whole, so the project gets its own copy. */
function editsOf(draft: Draft, own: unknown): Edit[] {
  const targetOf = (path: Path): Path => {
    const list = path.split(".")[0] ?? path;
    if (valueAt(own, list) === undefined) return list;
    return /\.\d+$/.test(path) ? parentPath(path) : path;
  };
  return groupBy([...draft.added.keys()], targetOf).map(([path, items]): Edit => {
    const index = (valueAt(own, path) as readonly Plain[] | undefined)?.length;
    return index !== undefined
      ? { kind: "insert", path, index, items: items.map((each) => spelled(draft, each)) }
      : { kind: "set", path, value: spelled(draft, path) };
  });
}

function titleOf({ kind, crossing }: Topic, values: readonly Plain[]): Text {
  const names = values.flatMap((value) => {
    const [name, km, from, to] = ["name", "km", "from", "to"].map((key) => valueAt(value, key) as string | undefined);
    if (km !== undefined) return `${name ? `${name} ` : ""}km ${formatKm(km)}`;
    const capacity = valueAt(value, "capacity");
    return name ?? (from && to ? `km ${formatKm(from)}–${formatKm(to)}` : capacity ? `${capacity} Ah` : []);
  });
  return both(
    (language) =>
      `${crossing ? `${crossing}: ` : ""}${PROPOSED[kind][language]}${names.length > 0 ? ` (${names.join("; ")})` : ""}`,
  );
}

function itemsOf(draft: Draft): ProposedItem[] {
  return groupBy([...draft.added], ([, topic]) => idOf(topic)).map(([id, own]) => {
    const [[first, topic]] = own;
    const additions = own.map(([path]) => ({ path, value: spelled(draft, path) }));
    const cause = `${first.split(".", 2).join(".")}.${topic.kind === "posts" ? "dimensions" : topic.kind}`;
    const title = titleOf(
      topic,
      additions.map(({ value }) => value),
    );
    return { id, title, isRequired: draft.lacking.some((path) => path.startsWith(cause)), additions };
  });
}

/** The user has only the file as it was, so that is where a refusal of the result is shown. */
function loadResult(file: string, host: Host, bytes: Uint8Array, accepted: Accepted): Project {
  const read: Host["read"] = (path, most) => (resolve(path) === resolve(file) ? bytes : host.read(path, most));
  try {
    return loadProject(file, { ...host, read });
  } catch (thrown) {
    if (!(thrown instanceof Refusal)) throw thrown;
    const placed = thrown.diagnostics.map((each) =>
      each.path === undefined ? each : { ...each, location: accepted.locate(each.path) },
    );
    throw new Refusal(placed, sourceTexts(accepted));
  }
}

/** Adds to a project what it lacks, without the items whose ids are declined. It writes nothing. */
export function proposeFor(file: string, host: Host, declined: readonly string[] = []): Proposal {
  let original: Uint8Array = new Uint8Array();
  const read: Host["read"] = (path, most) => {
    const result = host.read(path, most);
    if (resolve(path) === resolve(file) && typeof result !== "string") original = result;
    return result;
  };
  const accepted = withCzechLabels(() => readInput(file, { ...host, read }, isProposable));
  const draft = drafted(accepted, declined);
  const before = accepted.sources[0]?.text ?? "";
  const stored = storedOf(original);
  const text =
    draft.added.size > 0 ? added(before, editsOf(draft, writtenOf(before).plain), stored.fits, COMMENT) : before;
  const bytes = text === before ? original : rewrite(stored, text);
  const project = loadResult(file, host, bytes, accepted);
  const design = analyse(project);
  const blocked = draft.obstacles.map(({ path, message }) =>
    withLabels({ ...warning(message, project.locate(path)), path }),
  );
  const { findings } = design.review;
  return {
    text,
    bytes,
    items: itemsOf(draft),
    design,
    obstacles: tidy([...blocked, ...findings.filter(({ code }) => !QUESTIONS.includes(code))]),
    questions: findings.filter(({ code }) => QUESTIONS.includes(code)),
  };
}
