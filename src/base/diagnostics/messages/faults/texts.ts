import { formatNumber } from "../../../czech/numbers.js";
import type { Statement } from "../../diagnostic.js";
import type { Wording } from "../say.js";
import { state } from "../say.js";

const n = formatNumber;
const CITE: Wording = [
  'Opravte text, nebo polohu citujte zápisem {{position "…"}}.',
  'Correct the text, or cite the place with {{position "…"}}.',
];
const VISIT: Wording = [
  "Zápis uvádí stav ze dne šetření. Může být třeba nové místní šetření.",
  "The protocol prints the state of its day. A new site visit may be needed.",
];

/** What the designer has written, and the design no longer bears out. */
export const textFaults = {
  staleKm: (name: string, typed: string, km: string): Statement =>
    state(
      [
        `Text uvádí ${name} v km ${typed}, ale v projektu leží v km ${km}.`,
        `The text puts ${name} at km ${typed}, but the project has it at km ${km}.`,
      ],
      CITE,
    ),
  staleName: (name: string): Statement =>
    state(
      [
        `Text uvádí ${name}, ale takové návěstidlo ani počítací bod v projektu není.`,
        `The text names ${name}, but the project has no such signal or detector.`,
      ],
      ["Opravte text, nebo prvek doplňte.", "Correct the text, or add the object."],
    ),
  staleCitation: (typed: string): Statement =>
    state([
      `Citace ${typed} nikam nevede a vytiskne se tak, jak je napsána.`,
      `The citation ${typed} points nowhere, and prints as typed.`,
    ]),
  movedSinceVisit: (recorded: string, km: string): Statement =>
    state(
      [
        `zápis o situování uvádí km ${recorded}, návrh km ${km}.`,
        `its protocol has km ${recorded}, the design km ${km}.`,
      ],
      VISIT,
    ),
  speedSinceVisit: (recorded: number, speed: number): Statement =>
    state(
      [
        `zápis o situování vychází z rychlosti ${n(recorded)} km/h, návrh z ${n(speed)} km/h.`,
        `its protocol is for ${recorded} km/h, the design for ${speed} km/h.`,
      ],
      VISIT,
    ),
};
