import type { Message } from "../diagnostic.js";
import { say } from "./say.js";

/** Jumps and curves. */
export const lineMessages = {
  jumpBack: (from: string, to: string): Message =>
    say(
      "not-a-km",
      [
        `Skok staničení musí vést k vyššímu km, ale vede z km ${from} do km ${to}.`,
        `A jump must lead to a higher km, but leads from km ${from} to km ${to}.`,
      ],
      [
        "Kde se staničení opakuje, uveďte dlouhý hektometr mezi nepravidelnými hektometry.",
        "Where the chainage repeats itself, state a long hectometre under `line.hectometres`.",
      ],
    ),
  kmInJump: (km: string, from: string, to: string): Message =>
    say(
      "not-a-km",
      [
        `Km ${km} na trati není: staničení skáče z km ${from} na km ${to}.`,
        `There is no km ${km}: the chainage jumps from km ${from} to km ${to}.`,
      ],
      [`Uveďte nejvýše km ${from}, nebo nejméně km ${to}.`, `Give km ${from} at most, or km ${to} at least.`],
    ),
  kmPastJump: (km: string, from: string): Message =>
    say(
      "not-a-km",
      [
        `Km ${km} není jednoznačný: metry by se počítaly přes skok staničení v km ${from}.`,
        `Km ${km} is ambiguous: its metres would run through the jump at km ${from}.`,
      ],
      ["Pište desetinný km.", "Write a decimal km."],
    ),
  curveOfNoLength: (): Message =>
    say("contradiction", ["Oblouk končí v témže bodě, ve kterém začíná.", "The curve ends where it starts."]),
  curvesOverlap: (from: string, to: string): Message =>
    say(
      "contradiction",
      [`Oblouk se překrývá s obloukem v km ${from}–${to}.`, `The curve overlaps the one at km ${from}–${to}.`],
      ["Složený oblouk zapište jako oblouky, které na sebe navazují.", "State a compound curve as curves that meet."],
    ),
};
