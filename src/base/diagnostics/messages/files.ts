import type { Message } from "../diagnostic.js";
import { didYouMean, say, short, type Wording } from "./say.js";

const QUOTE: Wording = ['Dejte celý text do rovných uvozovek: "…".', 'Put the whole text in straight quotes: "…".'];
const SPLIT: Wording = ["Rozdělte projekt na menší.", "Split the project into smaller ones."];

/** Files and their YAML syntax. */
export const fileMessages = {
  fileMissing: (name: string): Message =>
    say(
      "file-missing",
      [`Soubor „${name}“ neexistuje.`, `The file "${name}" does not exist.`],
      ["Zkontrolujte název a cestu.", "Check its name and path."],
    ),
  fileUnreadable: (name: string): Message =>
    say(
      "file-unreadable",
      [`„${name}“ nelze přečíst.`, `"${name}" cannot be read.`],
      ["Ověřte, že jde o soubor a že k němu máte přístup.", "Check that it is a file and that you may read it."],
    ),
  fileTooLarge: (name: string, limit: string): Message =>
    say("limit-exceeded", [`Soubor „${name}“ je větší než ${limit}.`, `The file "${name}" is larger than ${limit}.`]),
  badEncoding: (name: string): Message =>
    say(
      "bad-encoding",
      [
        `Soubor „${name}“ není text v kódování UTF-8, UTF-16 ani Windows-1250.`,
        `The file "${name}" is not text in UTF-8, UTF-16 or Windows-1250.`,
      ],
      ["Uložte jej jako prostý text v UTF-8.", "Save it as plain text in UTF-8."],
    ),
  strayByte: (): Message =>
    say(
      "bad-encoding",
      [
        "Tento znak je v jiném kódování než zbytek souboru, nejspíš vložený odjinud.",
        "This character is in another encoding than the rest of the file, probably pasted from elsewhere.",
      ],
      ["Napište jej znovu a soubor uložte v UTF-8.", "Type it again, and save the file in UTF-8."],
    ),
  codeFence: (): Message =>
    say(
      "code-fence",
      [
        "Tento řádek jen ohraničoval ukázku, ze které byl text zkopírován; do YAML nepatří.",
        "This line only marked off the sample that the text was copied from; it is no part of YAML.",
      ],
      ["Smažte jej.", "Delete it."],
    ),
  badImage: (name: string): Message =>
    say(
      "bad-image",
      [
        `„${name}“ je poškozený, nebo to není obrázek JPEG nebo PNG v barvách RGB.`,
        `"${name}" is not an intact RGB picture in JPEG or PNG.`,
      ],
      ["Uložte jej znovu v jednom z těchto formátů.", "Save it again in one of those formats."],
    ),
  imageTooLarge: (name: string, megapixels: number): Message =>
    say(
      "limit-exceeded",
      [
        `Obrázek „${name}“ má více než ${megapixels} megapixelů.`,
        `The picture "${name}" has more than ${megapixels} megapixels.`,
      ],
      ["Zmenšete jej.", "Scale it down."],
    ),
  extendsCycle: (chain: readonly string[]): Message =>
    say(
      "extends-cycle",
      [
        `Soubory se rozšiřují v kruhu: ${chain.join(" → ")}.`,
        `The files extend each other in a cycle: ${chain.join(" → ")}.`,
      ],
      ["V jednom z nich upravte pole extends.", "Remove one of the extends keys."],
    ),
  tooManyFiles: (limit: number): Message =>
    say("limit-exceeded", [
      `V poli extends je připojeno více než ${limit} souborů.`,
      `The project extends more than ${limit} files.`,
    ]),
  tooDeep: (limit: number): Message =>
    say("limit-exceeded", [
      `Údaje jsou vnořeny do více než ${limit} úrovní.`,
      `The data is nested more than ${limit} levels deep.`,
    ]),
  tooManyAliases: (limit: number): Message =>
    say(
      "limit-exceeded",
      [`Soubor má více než ${limit} odkazů na kotvy.`, `The file has more than ${limit} aliases.`],
      SPLIT,
    ),
  tooManyValues: (limit: number): Message =>
    say(
      "limit-exceeded",
      [
        `Soubor má více než ${limit} hodnot, počítáno s rozvinutými odkazy.`,
        `The file has more than ${limit} values, counted with its aliases expanded.`,
      ],
      SPLIT,
    ),
  newerFormat: (format: number, known: number): Message =>
    say(
      "newer-format",
      [
        `Soubor má formát ${format}, tato verze pzsdoc zná nejvýše formát ${known}.`,
        `The file has format ${format}, but this pzsdoc knows formats up to ${known}.`,
      ],
      ["Nainstalujte novější pzsdoc.", "Install a newer pzsdoc."],
    ),
  tabIndent: (): Message =>
    say(
      "tab-indent",
      ["Řádek je odsazen tabulátorem.", "The line is indented with a tab."],
      ["Odsazujte jen mezerami.", "Indent with spaces only."],
    ),
  unquotedColon: (): Message =>
    say(
      "unquoted-colon",
      [
        "Dvojtečka s mezerou se v textu bez uvozovek čte jako další klíč.",
        "A colon and a space in unquoted text are read as another key.",
      ],
      QUOTE,
    ),
  missingSpace: (): Message =>
    say(
      "missing-space",
      ["Za dvojtečkou chybí mezera.", "The colon lacks its space."],
      ["Pište „klíč: hodnota“.", 'Write "key: value".'],
    ),
  needsQuotes: (): Message =>
    say(
      "needs-quotes",
      [
        "Text začíná znakem, který má v YAML zvláštní význam.",
        "The text starts with a character that is special in YAML.",
      ],
      QUOTE,
    ),
  hashInText: (): Message =>
    say(
      "needs-quotes",
      [
        "Znak # za mezerou začíná komentář, takže by se konec textu ztratil.",
        "A # after a space starts a comment, so the end of the text would be lost.",
      ],
      [
        'Dejte text do uvozovek "…", nebo za # komentáře napište mezeru.',
        'Put the text in quotes "…", or put a space after the # of a comment.',
      ],
    ),
  commaInText: (rest: string): Message =>
    say(
      "needs-quotes",
      [
        `Čárka uvnitř { } odděluje údaje, a tak „${short(rest)}“ zůstalo bez klíče.`,
        `A comma inside { } separates values, which leaves "${short(rest)}" without a key.`,
      ],
      QUOTE,
    ),
  commaInItem: (): Message =>
    say(
      "needs-quotes",
      [
        "Čárka uvnitř [ ] odděluje položky, takže by se věta rozpadla na dvě.",
        "A comma inside [ ] separates items, so the sentence would fall into two.",
      ],
      QUOTE,
    ),
  backslash: (): Message =>
    say(
      "yaml-syntax",
      ["Zpětné lomítko má ve dvojitých uvozovkách zvláštní význam.", "A backslash is special inside double quotes."],
      ["Použijte / nebo jednoduché uvozovky '…'.", "Use / or single quotes '…'."],
    ),
  decimalComma: (): Message =>
    say(
      "decimal-comma",
      [
        "Desetinná čárka uvnitř { } nebo [ ] by číslo rozdělila na dva údaje.",
        "A decimal comma inside { } or [ ] would split the number in two.",
      ],
      [
        'Pište desetinnou tečku (7.027) nebo uvozovky ("7,027"). Jde-li o dva údaje, dejte za čárku mezeru.',
        'Use a decimal point (7.027) or quotes ("7,027"). For two values, put a space after the comma.',
      ],
    ),
  severalDocuments: (): Message =>
    say(
      "yaml-syntax",
      ["Soubor obsahuje více dokumentů YAML.", "The file holds several YAML documents."],
      ["Odstraňte řádek ---.", "Remove the --- line."],
    ),
  unknownAnchor: (name: string): Message =>
    say(
      "unknown-anchor",
      [
        `Před tímto místem není úplná kotva &${short(name)}.`,
        `No complete anchor &${short(name)} comes before this place.`,
      ],
      [
        "Má-li text začínat hvězdičkou, dejte jej do uvozovek.",
        "If the text is meant to start with an asterisk, put it in quotes.",
      ],
    ),
  badMerge: (): Message =>
    say("yaml-syntax", [
      "Za << musí být odkaz na skupinu klíčů.",
      "<< must be followed by an alias of a group of keys.",
    ]),
  badSyntax: (detail: string): Message =>
    say(
      "yaml-syntax",
      ["Tento řádek nelze přečíst jako YAML.", `This line cannot be read as YAML: ${short(detail)}.`],
      [
        "Zkontrolujte zde a o řádek výš odsazení, dvojtečku, uvozovky a závorky.",
        "Check the indentation, colon, quotes and brackets here and on the line above.",
      ],
    ),
  duplicateKey: (key: string, line: number, isInList: boolean): Message =>
    say(
      "duplicate-key",
      [
        `Klíč „${short(key)}“ je uveden dvakrát, poprvé na řádku ${line}.`,
        `The key "${short(key)}" is given twice, first on line ${line}.`,
      ],
      isInList
        ? [
            "Začíná-li zde další položka seznamu, chybí před ní „- “. Jinak ponechte jen jeden.",
            'If the next item of the list starts here, it lacks its "- ". Otherwise keep only one.',
          ]
        : ["Ponechte jen jeden.", "Keep only one."],
    ),
  unknownKey: (key: string, meant: string | undefined, known: readonly string[]): Message =>
    say(
      "unknown-key",
      [`Klíč „${short(key)}“ sem nepatří.`, `The key "${short(key)}" does not belong here.`],
      didYouMean(meant, known),
    ),
  misplacedKey: (key: string, owner: string): Message =>
    say(
      "unknown-key",
      [`Klíč „${key}“ sem nepatří.`, `The key "${key}" does not belong here.`],
      [`Patří pod „${owner}“; zkontrolujte odsazení.`, `It belongs under "${owner}"; check the indentation.`],
    ),
  expectedGroup: (keys: readonly string[]): Message =>
    say(
      "wrong-shape",
      ["Zde má být skupina klíčů.", "A group of keys is expected here."],
      [
        `Pište je odsazené pod sebe, např. ${keys.join(", ")}.`,
        `Write them indented, one a line, such as ${keys.join(", ")}.`,
      ],
    ),
  expectedList: (): Message =>
    say(
      "wrong-shape",
      ["Zde má být seznam.", "A list is expected here."],
      ["Každou položku začněte znaky „- “.", 'Start each item with "- ".'],
    ),
  expectedValue: (): Message =>
    say(
      "wrong-shape",
      ["Zde má být jedna hodnota, ne seznam ani skupina.", "One value is expected here, not a list or a group."],
      ["Text, který začíná závorkou, dejte do uvozovek.", "Put text that starts with a bracket in quotes."],
    ),
};
