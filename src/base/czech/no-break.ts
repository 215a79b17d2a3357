const NBSP = "\u00a0";
const UNITS = "km/h|km|mm²|mm|cm|m|s|h|min|Ah|A|kVA|VA|kV|V|W|Hz|dB|Ω|°C|kg|t|ks|%|Sb\\.|dnů|dny|den";

/** In each match every space is one where Czech typography forbids a line break. */
const BOUND: readonly RegExp[] = [
  /(?<=^|[\s(„])[ksvzouaiKSVZOUAI] /g,
  new RegExp(`\\d (?:${UNITS})(?![\\p{L}\\d])`, "gu"),
  /(?:ČSN|TNŽ|TNI)(?: (?:EN|ISO|CLC\/TS))*(?: \d[\d-]*)+(?: ed\. \d+)?/g,
  /(?<![\p{L}\d])(?:km|č\.|čl\.|odst\.|ev\.|vyhl\.|obr\.|tab\.|Obr\.|Tab\.|SO|PS|NV|PZS|IP|§|tabul(?:ka|ce)|obrázku?) (?=\d|km)/gu,
  /\d{1,2}\. \d{1,2}\. \d{4}/g,
  /\d\d \d\d \d\d/g,
  /(?:SŽDC|SŽ) [A-Z]/g,
  / [–·](?= )/g,
];

/** Replaces the spaces at which a line must not break by no-break spaces. The length stays the same. */
export function bindSpaces(text: string): string {
  if (!text.includes(" ")) return text;
  return BOUND.reduce((bound, pattern) => bound.replace(pattern, (match) => match.replaceAll(" ", NBSP)), text);
}
