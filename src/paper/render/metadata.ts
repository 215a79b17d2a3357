import type { TitleBlock } from "../content/title-block.js";

/** Files are dated by the documentation, never by the clock. */
export function dateOf({ date }: TitleBlock): Date {
  return new Date(`${date}T12:00:00Z`);
}

export function fullTitle({ title, project }: TitleBlock): string {
  return `${title} – ${project}`.replaceAll("\n", " ");
}

export function escapeXml(text: string): string {
  return text.replace(/[&<>"]/g, (character) => ({ "&": "&amp;", "<": "&lt;", ">": "&gt;" })[character] ?? "&quot;");
}
