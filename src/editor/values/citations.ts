/** The arguments by which a citation names a kind of object. One that is not here goes by its place. */
const ARGUMENTS: Readonly<Record<string, readonly string[]>> = { track: ["track", "via"], stage: ["stage"] };
const CITED_BY_PLACE = ["signal", "detector", "turnout", "crossing", "reference"];

/** A text whose citations, such as `{{position "T3-2"}}`, use an object's new name. */
export function recited(text: string, space: string, old: string, name: string): string {
  const isMeant = (argument: string | undefined): boolean =>
    argument === undefined ? CITED_BY_PLACE.includes(space) : (ARGUMENTS[space]?.includes(argument) ?? false);
  return text.replace(/\{\{.*?\}\}/gs, (citation) =>
    citation.replace(/(?:(\w+)=)?"([^"]*)"/g, (whole, argument: string | undefined, value: string) =>
      value === old && isMeant(argument) ? `${argument ? `${argument}=` : ""}"${name}"` : whole,
    ),
  );
}
