import type { Message, Text } from "../diagnostic.js";
import { outputMessages } from "./outputs.js";
import { didYouMean, say, text } from "./say.js";

const HELP = ["Nápovědu vypíše pzsdoc --help.", "Run pzsdoc --help for help."] as const;

/** The command line, the output folder and git. */
export const commandMessages = {
  ...outputMessages,
  unknownOption: (name: string, meant: string | undefined): Message =>
    say(
      "usage",
      [`Příkaz nebo volba „${name}“ neexistuje.`, `There is no command or option "${name}".`],
      didYouMean(meant, []) ?? HELP,
    ),
  optionNeedsValue: (name: string): Message =>
    say("usage", [`Za volbou ${name} chybí hodnota.`, `The option ${name} needs a value.`], HELP),
  badOptionValue: (option: string, value: string, known: readonly string[]): Message =>
    say(
      "usage",
      [`Volba ${option} nezná hodnotu „${value}“.`, `The option ${option} has no value "${value}".`],
      didYouMean(undefined, known),
    ),
  wrongArguments: (usage: string): Message => say("usage", [`Použití: ${usage}`, `Usage: ${usage}`]),
  sameOutputFolder: (first: string, second: string): Message =>
    say(
      "usage",
      [
        `Soubory ${first} a ${second} by se zapsaly do téže složky.`,
        `${first} and ${second} would be written into the same folder.`,
      ],
      ["Jeden přejmenujte, nebo je sestavte zvlášť.", "Rename one, or build them apart."],
    ),
  fileExists: (name: string): Message =>
    say(
      "file-exists",
      [`Soubor „${name}“ už existuje a zůstal beze změny.`, `The file "${name}" already exists and was left alone.`],
      ["Zvolte jiný název.", "Choose another name."],
    ),
  cannotListen: (port: number): Message =>
    say(
      "cannot-listen",
      [`Náhled nelze spustit na portu ${port}.`, `The preview cannot listen on port ${port}.`],
      ["Zvolte jiný volbou --port.", "Choose another with --port."],
    ),
  notOurFolder: (name: string): Message =>
    say(
      "not-an-output-folder",
      [
        `Složka „${name}“ neobsahuje výstup, který by tato verze pzsdoc uměla porovnat.`,
        `The folder "${name}" holds no output that this pzsdoc can compare.`,
      ],
      [
        "Uveďte složku zapsanou příkazem pzsdoc build, včetně skrytých souborů.",
        "Name a folder written by pzsdoc build, with its hidden files.",
      ],
    ),
  mixedBuilds: (folder: string, names: readonly string[]): Message =>
    say(
      "mixed-builds",
      [
        `Složka „${folder}“ obsahuje výstupy různých sestavení. Porovnává se poslední z nich, kterému neodpovídají soubory ${names.join(", ")}.`,
        `The folder "${folder}" holds outputs of different builds. The last one is compared, and these files are older: ${names.join(", ")}.`,
      ],
      ["Sestavte ji znovu ve všech formátech, které obsahuje.", "Build it again in every format that it holds."],
    ),
  noGit: (): Message =>
    say(
      "no-git",
      ["Program git nebyl nalezen.", "The git program was not found."],
      ["Nainstalujte jej, nebo porovnejte dva soubory.", "Install it, or compare two files."],
    ),
  notInRepository: (name: string): Message =>
    say(
      "no-git",
      [`Soubor „${name}“ neleží v repozitáři git.`, `The file "${name}" is not in a git repository.`],
      ["Porovnejte dva soubory: pzsdoc diff STARÝ NOVÝ.", "Compare two files: pzsdoc diff OLD NEW."],
    ),
  unknownRevision: (revision: string): Message =>
    say(
      "unknown-revision",
      [`Revize „${revision}“ v repozitáři není.`, `The repository has no revision "${revision}".`],
      ["Revize vypíše git log.", "git log lists the revisions."],
    ),
  notInRevision: (name: string, revision: string): Message =>
    say("unknown-revision", [
      `Revize „${revision}“ soubor „${name}“ neobsahuje.`,
      `The revision "${revision}" does not hold the file "${name}".`,
    ]),
  unusableRevision: (revision: string): Message =>
    say("unusable-revision", [
      `Projekt v revizi „${revision}“ nelze načíst. Následující místa platí pro ni, ne pro pracovní kopii.`,
      `The project cannot be read as of "${revision}". The places below are in that revision, not in the working copy.`,
    ]),
  wrongFont: (file: string): Message =>
    say(
      "damaged-installation",
      [
        `Písmo ${file} chybí, nebo není to, se kterým byl pzsdoc sestaven. Tiskly by se nesprávné znaky.`,
        `The font ${file} is missing, or is not the one that pzsdoc was built with. It would print wrong characters.`,
      ],
      ["Nainstalujte pzsdoc znovu.", "Install pzsdoc again."],
    ),
  internalError: (detail: string): Message =>
    say(
      "internal-error",
      [`Vnitřní chyba pzsdoc: ${detail}`, `Internal error in pzsdoc: ${detail}`],
      [
        "Nahlaste ji prosím i s projektem. Podrobnosti zapne proměnná PZSDOC_DEBUG=1.",
        "Please report it with the project. Set PZSDOC_DEBUG=1 for details.",
      ],
    ),
};

/** What a command says on its way. */
export const commandNotes = {
  waitingFor: (folder: string): Text =>
    text([
      `Do složky „${folder}“ zapisuje jiné sestavení. Čekám…`,
      `Another build is writing into "${folder}". Waiting for it…`,
    ]),
  retrying: text(["Soubory se zapíší, jakmile to půjde.", "The files will be written as soon as they can be."]),
  asAbove: (file: string): Text =>
    text([`${file}: platí pro něj i hlášení uvedená výše.`, `${file}: what is reported above applies to it too.`]),
};
