import type { Message, Text } from "../diagnostic.js";
import { say, text } from "./say.js";

/** The parts of a proposed design. */
export const PROPOSED = {
  posts: text(["stožáry", "posts"]),
  "blind-signal": text(["signalizace pro nevidomé", "signal for blind people"]),
  signals: text(["návěstidla", "signals"]),
  approaches: text(["přibližovací úseky", "approaches"]),
  detectors: text(["počítací body u přejezdu", "detectors at the road"]),
  buttons: text(["tlačítka", "push buttons"]),
  house: text(["reléový domek", "relay house"]),
  battery: text(["baterie", "battery"]),
  sections: text(["Kolejové úseky", "Track sections"]),
  "cable-routes": text(["Kabelové trasy", "Cable routes"]),
};

export const proposalMessages = {
  trainsUnknown: (crossing: string, path: string): Message =>
    say(
      "not-proposed",
      [
        `${crossing}: přejezdníky nelze navrhnout, dokud chybí údaj ${path}.`,
        `${crossing}: crossing signals need ${path}.`,
      ],
      ["Doplňte jej a návrh zopakujte.", "Give it, and propose again."],
    ),
  trackTooShort: (crossing: string, track: string): Message =>
    say(
      "not-proposed",
      [
        `${crossing}: kolej ${track} končí tak blízko, že se na ni nevejde přibližovací úsek ani návěstidlo, které by vlak zadrželo.`,
        `${crossing}: track ${track} ends too near for an approach, and for a signal that would hold a train.`,
      ],
      [
        "Ověřte konec koleje; slouží-li jen posunu, uveďte to v poli sidings.trains.",
        "Check where it ends. If only shunting uses it, give trains: false.",
      ],
    ),
  noRoomForHouse: (crossing: string): Message =>
    say(
      "not-proposed",
      [
        `${crossing}: pro reléový domek není místo mimo rozhledová pole, komunikace a překážky.`,
        `${crossing}: the house has no place outside the sight triangles, the roads and the obstacles.`,
      ],
      [
        "Ověřte, co je o domku uvedeno, nebo jej umístěte sami.",
        "Check what is stated of the house, or place it yourself.",
      ],
    ),
  nothing: (file: string): Text => text([`${file}: není co doplnit.`, `${file}: there is nothing to add.`]),
  added: (file: string): Text => text([`${file}: návrh doplňuje`, `${file}: the proposal adds`]),
  open: (obstacles: number, questions: number): Text =>
    text([
      `Překážky v zadání: ${obstacles}. Otevřené otázky: ${questions}; vypíše je pzsdoc check.`,
      `Stated facts in the way: ${obstacles}. Open questions: ${questions}; pzsdoc check lists them.`,
    ]),
};
