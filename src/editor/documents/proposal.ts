import { childPath, type Path, valueAt } from "../../input/source/paths.js";
import { sourceTexts } from "../../railway/model/project.js";
import { entriesOf } from "../../run/pipeline/compose.js";
import { proposeFor } from "../../run/pipeline/propose.js";
import { titleInList } from "../../set/deliverables/register.js";
import { DELIVERABLES } from "../../set/deliverables/table.js";
import { specAt } from "../form/paths.js";
import type { ProposalView } from "../protocol.js";
import { findingsOf } from "../session/findings.js";
import type { Session } from "../session/index.js";
import { SPEC } from "../values/rename.js";
import { documentView } from "./view.js";

const FIGURES = ["side", "distance", "offset", "boomLength", "length", "width", "capacity", "current"];

/** Of a thing, or of a single value that was added to a stated thing. */
function figuresOf(path: Path, value: unknown): string {
  const said = (at: Path, own: unknown): string[] => {
    const { label = "", unit = "" } = specAt(SPEC, at) ?? {};
    return typeof own === "string" ? [`${label}: ${own.replace(/(?<=\d)\.(?=\d)/, ",")} ${unit}`.trim()] : [];
  };
  const figures = [...said(path, value), ...FIGURES.flatMap((key) => said(childPath(path, key), valueAt(value, key)))];
  return figures.length > 0 ? [valueAt(value, "name"), figures.join("; ")].filter(Boolean).join(" – ") : "";
}

/** What the proposal would add to the unsaved project, with one drawing of the result. It changes nothing. */
export async function proposalView(
  session: Session,
  declined: readonly string[],
  wanted: string,
): Promise<ProposalView> {
  const from = session.file.history.text;
  const { items, text, design, obstacles } = proposeFor(session.file.path, session.host, declined);
  const drawings = entriesOf(design).filter(({ kind }) => DELIVERABLES[kind].formats.some((each) => each === "dxf"));
  const { id } = drawings.find((each) => each.id === wanted) ?? drawings.find(({ kind }) => kind === "schema") ?? {};
  const sources = sourceTexts(design.project);
  return {
    items: items.map(({ title, additions, ...item }) => ({
      ...item,
      title: title.cs,
      figures: additions.map(({ path, value }) => figuresOf(path, value)).filter(Boolean),
      paths: additions.map(({ path }) => path),
    })),
    obstacles: obstacles.flatMap((each) => findingsOf(each, sources, false)),
    drawings: drawings.map((entry) => ({ id: entry.id, title: titleInList(entry) })),
    drawing: id ? await documentView({ shown: { design, leftOut: [] }, isRefused: false }, id) : undefined,
    from,
    text,
  };
}
