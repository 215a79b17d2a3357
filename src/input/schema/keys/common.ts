import { between, choice, type Field, type Help, number, reference, texts, type Value, when } from "../fields.js";

export const BY_NAME = { key: [["name"]] };

export const direction = choice({ odd: ["lichý", "lichá"], even: ["sudý", "sudá"] }, [
  "Směr jízdy",
  "Direction of travel",
]);

const SIDES = { left: ["vlevo", "levá"], right: ["vpravo", "pravá"] };

export function side(help: Help): Field<Side> {
  return choice(SIDES, help);
}

export const lineSide = side([
  "Strana trati při pohledu ve směru rostoucích km",
  "Side of the line, looking toward higher km",
]);

export const state = choice(
  {
    new: ["nový", "nová", "nové"],
    existing: ["stávající"],
    removed: ["rušený", "rušená", "rušené"],
    temporary: ["provizorní", "dočasný"],
  },
  ["Stav prvku", "State of the object. Without it nothing is claimed: it is drawn black and counted apart"],
);

export const track = when("tracks", reference("track", ["Kolej", "Track"]));

export const notes = texts([
  "Doplňující odstavce; tisknou se tak, jak jsou napsány",
  "Further paragraphs, printed as typed",
]);

export function metres(maximum: number, help: Help, minimum = 0): Field<number> {
  return number("m", between(minimum, maximum), help);
}

export function seconds(help: Help): Field<number> {
  return number("s", between(0, 7200), help);
}

export function speed(help: Help): Field<number> {
  return number("km/h", between(1, 400), help);
}

export function count(help: Help, minimum = 1): Field<number> {
  return number("ks", between(minimum, 999), help, true);
}

export type Side = keyof typeof SIDES;
export type Direction = Value<typeof direction>;
export type ObjectState = Value<typeof state>;
