import { fold } from "../../base/czech/words.js";
import { messages } from "../../base/diagnostics/messages/index.js";
import type { Problem } from "../../input/schema/validate.js";
import type { Entry } from "../../railway/checks/design.js";
import type { Project } from "../../railway/model/project.js";
import { DELIVERABLES, DOCUMENT_KINDS } from "./table.js";

const SUMMARY_TITLE = "Souhrnný soupis prací, dodávek a služeb";

function increment(number: string, by: number): string {
  if (by === 0) return number;
  if (!/\d$/.test(number)) return `${number}-${by + 1}`;
  return number.replace(/\d{1,9}$/, (digits) => String(Number(digits) + by).padStart(digits.length, "0"));
}

function asFileName(number: string): string {
  return fold(number)
    .replace(/[^a-z0-9.]+/g, "-")
    .replace(/^[.-]+|-$/g, "");
}

/** The documents that a project has, in the order of the set. */
export function registerOf(project: Project): Entry[] {
  const isOwn = ({ kind, number }: Entry): boolean =>
    DELIVERABLES[kind].canBeOwn === true && project.paperwork.attachments.some((each) => each.number === number);
  // Beside the folders of the parts stands only their summary.
  return (project.division ? (["quantities"] as const) : DOCUMENT_KINDS)
    .flatMap((kind) => {
      const { number: usual, slug, instances } = DELIVERABLES[kind];
      const title = project.division ? SUMMARY_TITLE : DELIVERABLES[kind].title;
      return instances(project).map(({ key, detail }, index): Entry => {
        const number = usual ? increment(project.paperwork.numbers[kind] ?? usual, index) : "";
        return {
          kind,
          id: key === undefined ? kind : `${kind} ${key}`,
          index,
          number,
          title: detail === undefined ? title : `${title} ${detail}`,
          name: usual ? `${asFileName(number) || usual}-${slug}` : `${slug}-${index + 1}`,
        };
      });
    })
    .filter((entry) => !isOwn(entry));
}

export function numberProblems(project: Project): Problem[] {
  // No part numbers more documents than one that had every kind, and the most crossings.
  const most = project.division && Math.max(...project.division.parts.map(({ crossings }) => crossings.length));
  const final = { ...project.final, crossings: project.final.crossings.slice(0, most) };
  const all = [
    ...registerOf({ ...project, final, division: undefined }).map(({ number, kind }) => ({
      number,
      path: `documents.${kind}`,
    })),
    ...project.paperwork.attachments.map(({ number, path }) => ({ number, path: `${path}.number` })),
  ];
  return all
    .filter(({ number }, index) => number !== "" && all.findIndex((other) => other.number === number) < index)
    .map(({ number, path }) => ({ path, message: messages.duplicateName(number) }));
}

/** `PS 02: 0001 Technická zpráva` */
export function titleInList({ part, number, title }: Pick<Entry, "part" | "number" | "title">): string {
  return (part ? `${part.id}: ` : "") + `${number} ${title}`.trim();
}
