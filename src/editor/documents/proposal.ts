import { sourceTexts } from "../../railway/model/project.js";
import { entriesOf } from "../../run/pipeline/compose.js";
import { proposeFor } from "../../run/pipeline/propose.js";
import { titleInList } from "../../set/deliverables/register.js";
import { DELIVERABLES } from "../../set/deliverables/table.js";
import type { ProposalView } from "../protocol.js";
import { findingsOf } from "../session/findings.js";
import type { Session } from "../session/index.js";
import { documentView } from "./view.js";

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
      paths: additions.map(({ path }) => path),
    })),
    obstacles: obstacles.flatMap((each) => findingsOf(each, sources, false)),
    drawings: drawings.map((entry) => ({ id: entry.id, title: titleInList(entry) })),
    drawing: id ? await documentView({ shown: { design, leftOut: [] }, isRefused: false }, id) : undefined,
    from,
    text,
  };
}
