/** `2016-06-01` as `1. 6. 2016`. */
export function formatDate(iso: string): string {
  return iso.split("-").map(Number).reverse().join(". ");
}

/** The form that agrees with a count: 1 výstražník, 2 výstražníky, 5 výstražníků. */
export function plural(count: number, one: string, few: string, many: string): string {
  if (count === 1) return one;
  return Number.isInteger(count) && count >= 2 && count <= 4 ? few : many;
}

/** `A, B a C`. */
export function listOf(items: readonly string[], conjunction = "a"): string {
  return items.length < 2 ? items.join("") : `${items.slice(0, -1).join(", ")} ${conjunction} ${items.at(-1)}`;
}

export function capitalise(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** Lower case and no accents, for comparing words however they were typed. */
export function fold(text: string): string {
  return text
    .normalize("NFD")
    .replace(/[\u0300-\u036f]/g, "")
    .replaceAll("\u00a0", " ")
    .toLowerCase();
}
