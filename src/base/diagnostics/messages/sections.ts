import type { Message, Statement } from "../diagnostic.js";
import { say, state, text } from "./say.js";

export const NO_ENDS = text(["úsek nemá seznam hranic", "the section has no list of ends"]);

export function endsTwice(): Message {
  return say(
    "contradiction",
    ["Úsek má seznam hranic i začátek nebo konec.", "The section has ends, and from or to as well."],
    ["Ponechte jen seznam hranic a uveďte v něm všechny.", "Keep only ends, and list them all there."],
  );
}

export function sectionOpen(track: string): Statement {
  return state(
    [
      `úsek nemá hranici na koleji ${track}, která z něj vede.`,
      `the section has no end on track ${track}, which leads out of it.`,
    ],
    ["Doplňte ji mezi hranice úseku.", "Add one to its ends."],
  );
}

export function endAstray(detector: string): Statement {
  return state(
    [
      `z hranice ${detector} nevede kolej k žádné jiné hranici úseku.`,
      `no track joins its end ${detector} to another.`,
    ],
    ["Ověřte kolej a polohu této hranice i výhybek.", "Check its track and km, and those of the turnouts."],
  );
}
