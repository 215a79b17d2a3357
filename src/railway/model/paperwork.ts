import type { Km } from "../../base/czech/km.js";
import { formatDate } from "../../base/czech/words.js";
import { stampLayoutOf, TITLE_BLOCK_FILE } from "../../input/look/title-block.js";
import type { Input, ItemOf } from "../../input/schema/input.js";
import type { SourceFile } from "../../input/source/files.js";
import type { Path } from "../../input/source/paths.js";
import type { Image } from "../../paper/content/image.js";
import type { StampLayout, TitleBlock } from "../../paper/content/title-block.js";
import { crossingName, lineTracksOf } from "./input/lookup.js";
import { isInUse } from "./terms.js";

/** What documents need of a project besides its railway. A stored revision has this much too. */
export interface Paperwork {
  /** The input as written, for templates to print. */
  readonly facts: Input;
  readonly titleBlock: Omit<TitleBlock, "title" | "number" | "draft" | "layout">;
  /** The office's own layout of it. */
  readonly layout?: StampLayout;
  readonly tracks: readonly string[];
  readonly crossingNames: readonly string[];
  /** The km of every object that text can cite. */
  readonly positions: readonly (readonly [name: string, km: Km])[];
  /** The numbers that the project gives to our documents, by their kind. */
  readonly numbers: Readonly<Record<string, string | undefined>>;
  readonly attachments: readonly (ItemOf<NonNullable<Input["documents"]>["attachments"]> & { readonly path: Path })[];
}

export function paperworkOf(
  facts: Input,
  logo: Image | undefined,
  templates: ReadonlyMap<string, SourceFile>,
): Paperwork {
  const own = templates.get(TITLE_BLOCK_FILE);
  const { project, client, designer, revisions = [], crossings } = facts;
  const { attachments = [], ...numbers } = facts.documents ?? {};
  const party = (each: typeof client): string => [each?.name, each?.address].filter(Boolean).join("\n");
  const objects = [...(facts.signals ?? []), ...(facts.detectors ?? []), ...(facts.turnouts ?? [])];
  return {
    facts,
    titleBlock: {
      client: party(client),
      designer: party(designer),
      logo,
      project: project.name,
      part: project.part ?? (facts.parts ? "všechny části" : ""),
      stage: project.stage ?? "",
      date: project.date,
      jobNumber: project.jobNumber ?? "",
      drawnBy: project.drawnBy ?? "",
      checkedBy: project.checkedBy ?? "",
      copy: project.copy ?? "",
      revisions: revisions.map((revision) => ({ ...revision, date: formatDate(revision.date) })),
    },
    layout: own && stampLayoutOf(own, facts),
    tracks: lineTracksOf(facts),
    crossingNames: crossings.filter(isInUse).map(crossingName),
    positions: [
      ...objects.map(({ name, km }) => [name, km] as const),
      ...crossings.map((each) => [crossingName(each), each.actualKm ?? each.km] as const),
      ...(facts.otherCrossings ?? []).map((each) => [crossingName(each), each.km] as const),
    ],
    numbers,
    attachments: attachments.map((each, index) => ({ ...each, path: `documents.attachments.${index}` })),
  };
}

export function titleBlockOf(
  { titleBlock, layout, facts }: Paperwork,
  { title, number }: Pick<TitleBlock, "title" | "number">,
  draft: boolean,
): TitleBlock {
  // The order of the keys is part of the digest that stored output folders hold.
  const { client, designer, logo, project, part, ...rest } = titleBlock;
  return {
    client,
    designer,
    logo,
    project,
    part,
    title,
    number: number || "–",
    ...rest,
    draft,
    layout: layout ?? stampLayoutOf(undefined, facts),
  };
}
