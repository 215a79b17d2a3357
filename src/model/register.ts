import type { TitleBlock } from "../content/title-block.js";
import { fold, formatDate } from "../czech/words.js";
import { messages } from "../diagnostics/messages/index.js";
import type { DocumentKind } from "../public-types.js";
import type { ProjectData, ProtocolGroup } from "../schema/input.js";
import type { Problem } from "../schema/validate.js";
import { crossingName, crossingTitle, isInUse } from "./lookup.js";
import type { Project } from "./types.js";

export const DOCUMENT_KINDS: readonly DocumentKind[] = [
  "report",
  "quantities",
  "schema",
  "plan",
  "sight",
  "table",
  "protocol",
];

/** One document of the set. */
export interface Entry {
  readonly kind: DocumentKind;
  /** The same in every revision, whatever its number. */
  readonly id: string;
  /** Which crossing or group of signals, where the kind has several documents. */
  readonly index: number;
  readonly number: string;
  readonly title: string;
  /** The file name without its extension. */
  readonly name: string;
}

const NUMBERED = {
  report: ["0001", "Technická zpráva", "technicka-zprava"],
  quantities: ["0003", "Soupis prací, dodávek a služeb", "soupis"],
  schema: ["0200", "Situační schéma", "situacni-schema"],
  plan: ["0210", "Schéma křížení", "schema-krizeni"],
  sight: ["0211", "Rozhledové trojúhelníky", "rozhledove-trojuhelniky"],
  table: ["0300", "Tabulka přejezdu", "tabulka-prejezdu"],
} as const;

function increment(number: string, by: number): string {
  if (by === 0) return number;
  if (!/\d$/.test(number)) return `${number}-${by + 1}`;
  return number.replace(/\d{1,9}$/, (digits) => String(Number(digits) + by).padStart(digits.length, "0"));
}

function numbered(data: ProjectData, kind: keyof typeof NUMBERED, index = 0): Entry {
  const [standard, title, slug] = NUMBERED[kind];
  const number = increment(data.documents?.[kind] ?? standard, index);
  const ascii = fold(number)
    .replace(/[^a-z0-9.]+/g, "-")
    .replace(/^[.-]+|-$/g, "");
  return { kind, id: kind, index, number, title, name: `${ascii || standard}-${slug}` };
}

export function protocolGroups(data: ProjectData): readonly ProtocolGroup[] {
  const signals = (data.signals ?? []).filter(isInUse).map(({ name }) => ({ signal: name }));
  return data.protocols?.groups ?? (signals.length > 0 ? [{ signals }] : []);
}

/** The documents that a project has, in the order of the set. */
export function registerOf(data: ProjectData): Entry[] {
  const tables = data.crossings.map((crossing, index): Entry => {
    const entry = numbered(data, "table", index);
    return { ...entry, id: `table ${crossingName(crossing)}`, title: `${entry.title} ${crossingTitle(crossing)}` };
  });
  const protocols = protocolGroups(data).map((_, index, all): Entry => {
    const title = `Zápis o situování nepřenosných návěstidel ${index + 1}/${all.length}`;
    return {
      kind: "protocol",
      id: `protocol ${index + 1}`,
      index,
      number: "",
      title,
      name: `zapis-o-situovani-${index + 1}`,
    };
  });
  const sight = data.crossings.some((crossing) => crossing.sight) ? (["sight"] as const) : [];
  const singles = (["report", "quantities", "schema", "plan", ...sight] as const).map((kind) => numbered(data, kind));
  return [...singles, ...tables, ...protocols];
}

export function numberProblems(data: ProjectData): Problem[] {
  const all = [
    ...registerOf(data).map(({ number, kind }) => ({ number, path: `documents.${kind}` })),
    ...(data.documents?.attachments ?? []).map(({ number }, index) => ({
      number,
      path: `documents.attachments.${index}.number`,
    })),
  ];
  return all
    .filter(({ number }, index) => number !== "" && all.findIndex((other) => other.number === number) < index)
    .map(({ number, path }) => ({ path, message: messages.duplicateName(number) }));
}

export function titleBlockOf(
  { data, images }: Pick<Project, "data" | "images">,
  entry: Pick<Entry, "title" | "number">,
  draft: boolean,
): TitleBlock {
  const { project, client, designer, revisions = [] } = data;
  const party = (facts: typeof client): string => [facts?.name, facts?.address].filter(Boolean).join("\n");
  return {
    client: party(client),
    designer: party(designer),
    logo: images.get("designer.logo"),
    project: project.name,
    part: project.part ?? "",
    title: entry.title,
    number: entry.number || "–",
    stage: project.stage ?? "",
    date: project.date,
    jobNumber: project.jobNumber ?? "",
    drawnBy: project.drawnBy ?? "",
    checkedBy: project.checkedBy ?? "",
    copy: project.copy ?? "",
    revisions: revisions.map((revision) => ({ ...revision, date: formatDate(revision.date) })),
    draft,
  };
}
