import type { Message, Statement, Text } from "../diagnostic.js";
import { say, state, text } from "./say.js";

/** What a project reads beyond its own folders. */
export const reachFaults = {
  pictureOutside: (typed: string): Statement =>
    state(
      [
        `Obrázek nebo podklad „${typed}“ leží mimo složku projektu i složky souborů, které rozšiřuje, a bude vložen do dokumentů.`,
        `The picture or survey "${typed}" lies outside the folders of the project and of the files it extends, and will be put into the documents.`,
      ],
      [
        "Máte-li projekt od někoho jiného, ověřte, že soubor smíte předat. Pak jej zkopírujte k projektu.",
        "If the project came from someone else, check that you may pass the file on. Then copy it beside the project.",
      ],
    ),
  networkShare: (typed: string, host: string): Statement =>
    state(
      [
        `„${typed}“ se čte ze sdílené složky počítače ${host}. Windows se k němu přihlašují vaším jménem.`,
        `"${typed}" is read from a share on the computer ${host}. Windows signs in to it in your name.`,
      ],
      [
        "Neznáte-li tento počítač, odkaz odstraňte. Jinak soubor zkopírujte k projektu, nebo upozornění odůvodněte.",
        "If you do not know that computer, remove the path. Otherwise copy the file beside the project, or waive this warning.",
      ],
    ),
};

/** What is said before another computer is asked for a file. */
export const shareMessages = {
  aboutToRead: (typed: string, host: string): Text =>
    text([
      `Upozornění: „${typed}“ se teď bude číst z počítače ${host}. Windows se k němu přihlásí vaším jménem.`,
      `Warning: "${typed}" is about to be read from the computer ${host}. Windows will sign in to it in your name.`,
    ]),
  notAllowed: (host: string): Message =>
    say(
      "share-not-allowed",
      [`Soubor leží na počítači ${host}, a proto se zatím nečetl.`, `The file lies on ${host}, and was not read yet.`],
      ["Čtení povolte nahoře v okně, nebo cestu odstraňte.", "Allow it at the top of the window, or remove the path."],
    ),
};
