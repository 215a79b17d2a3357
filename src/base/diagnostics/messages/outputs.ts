import type { Message } from "../diagnostic.js";
import { say, type Wording } from "./say.js";

/** What to do about the system's reasons for a failed write. */
const CURES: readonly (readonly [reasons: RegExp, cure: Wording])[] = [
  [
    /^(ENOSPC|EDQUOT|EFBIG)$/,
    [
      "Na disku není dost místa. Uvolněte je, nebo zapisujte jinam.",
      "The disk has no room. Free some, or write elsewhere.",
    ],
  ],
  [
    /^(EBUSY|ETXTBSY)$/,
    [
      "Je-li otevřen v jiném programu, zavřete jej a příkaz opakujte.",
      "If another program has it open, close it and try again.",
    ],
  ],
  // Windows gives these for an open file and for a forbidden one alike.
  [
    /^(EPERM|EACCES)$/,
    [
      "Ověřte, že sem smíte zapisovat, že soubor není jen pro čtení a že není otevřen v jiném programu.",
      "Check that you may write here, that the file is not read-only, and that no other program has it open.",
    ],
  ],
  [/^EROFS$/, ["Disk je jen pro čtení. Zapisujte jinam.", "The disk is read-only. Write elsewhere."]],
  [
    /^(EISDIR|ENOTDIR|EEXIST)$/,
    [
      "Místo souboru je v cestě složka, nebo místo složky soubor. Přejmenujte je.",
      "A folder stands where a file should be, or a file where a folder should. Rename it.",
    ],
  ],
  [/^ENAMETOOLONG$/, ["Cesta je příliš dlouhá. Zvolte kratší.", "The path is too long. Choose a shorter one."]],
];

function cureFor(reason: string): Wording {
  return (
    CURES.find(([reasons]) => reasons.test(reason))?.[1] ?? [
      "Zkontrolujte cestu a připojení disku a příkaz opakujte.",
      "Check the path and that the drive is connected, and try again.",
    ]
  );
}

/** Writing files. */
export const outputMessages = {
  cannotWrite: (name: string, reason: string): Message =>
    say(
      "cannot-write",
      [
        `„${name}“ nelze zapsat (${reason}). Dosavadní soubory zůstaly beze změny.`,
        `"${name}" cannot be written (${reason}). The previous files are unchanged.`,
      ],
      cureFor(reason),
    ),
  cannotRestore: (folder: string, staging: string, reason: string): Message =>
    say(
      "cannot-write",
      [
        `Zápis do složky „${folder}“ selhal a dosavadní soubory nelze vrátit (${reason}). Jsou ve složce „${staging}“ a příští sestavení je vrátí.`,
        `Writing into "${folder}" failed, and the previous files cannot be put back (${reason}). They are in "${staging}", and the next build restores them.`,
      ],
      cureFor(reason),
    ),
  cannotPrint: (reason: string): Message =>
    say(
      "cannot-write",
      [`Výpis příkazu nelze zapsat celý (${reason}).`, `What the command prints cannot be written whole (${reason}).`],
      cureFor(reason),
    ),
  lockLost: (folder: string): Message =>
    say(
      "cannot-write",
      [
        `Zápis do složky „${folder}“ se na dlouho zastavil a převzalo ji jiné sestavení.`,
        `Writing into "${folder}" stalled for long, and another build took the folder over.`,
      ],
      ["Příkaz opakujte.", "Try again."],
    ),
  reservedName: (name: string): Message =>
    say(
      "reserved-name",
      [`Název „${name}“ nelze ve Windows použít.`, `Windows does not allow the name "${name}".`],
      [
        'Zvolte jiný než CON, PRN, AUX, NUL, COM1 či LPT1, bez znaků < > : " | ? * a bez tečky nebo mezery na konci.',
        'Choose one other than CON, PRN, AUX, NUL, COM1 or LPT1, without < > : " | ? * and with no dot or space at its end.',
      ],
    ),
  staleOutputs: (folder: string, names: readonly string[]): Message =>
    say(
      "stale-output",
      [
        `Tyto soubory ve složce „${folder}“ pocházejí ze starší podoby projektu: ${names.join(", ")}.`,
        `These files in "${folder}" come from an earlier state of the project: ${names.join(", ")}.`,
      ],
      [
        "Sestavte je znovu s odpovídající volbou --format nebo --only.",
        "Build them again with the matching --format or --only.",
      ],
    ),
  editedOutputs: (folder: string, names: readonly string[]): Message =>
    say("edited-output", [
      `Upravené nebo podepsané soubory ve složce „${folder}“ byly nahrazeny; zůstaly zachovány jako ${names.join(", ")}.`,
      `Edited or signed files in "${folder}" were replaced; they remain as ${names.join(", ")}.`,
    ]),
};
