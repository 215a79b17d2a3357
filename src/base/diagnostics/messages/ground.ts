import type { Message, Statement } from "../diagnostic.js";
import { didYouMean, say, state, type Wording } from "./say.js";

const SAVE_AGAIN: Wording = [
  "Uložte výkres znovu jako textový (ASCII) DXF.",
  "Save the drawing again as a text (ASCII) DXF.",
];
const survey = (cause: Wording, cure?: Wording): Message => say("bad-survey", cause, cure);
const tie = (cause: Wording, cure?: Wording): Message => say("bad-tie", cause, cure);

/** Why an alignment or a base map is refused. */
export const groundMessages = {
  notDxf: (file: string): Message => survey([`Soubor ${file} není DXF.`, `${file} is not a DXF file.`], SAVE_AGAIN),
  dxfBinary: (file: string): Message =>
    survey([`Soubor ${file} je DWG nebo binární DXF.`, `${file} is a DWG or a binary DXF.`], SAVE_AGAIN),
  dxfDamaged: (file: string, line: number): Message =>
    survey(
      [
        `Soubor ${file} je poškozený: na řádku ${line} má být číslo.`,
        `${file} is damaged: line ${line} should hold a number.`,
      ],
      SAVE_AGAIN,
    ),
  dxfCutShort: (file: string): Message =>
    survey(
      [`Soubor ${file} není celý: chybí mu konec (EOF).`, `${file} is cut short: it has no end (EOF).`],
      SAVE_AGAIN,
    ),
  blockInItself: (file: string, block: string): Message =>
    survey([
      `V souboru ${file} je blok „${block}“ vložen sám do sebe, nebo příliš hluboko.`,
      `In ${file}, the block "${block}" is inserted in itself, or too deeply.`,
    ]),
  tooManyPoints: (file: string, most: number): Message =>
    survey(
      [
        `Soubor ${file} má po rozvinutí bloků a oblouků více než ${most} bodů.`,
        `With its blocks and arcs expanded, ${file} has more than ${most} points.`,
      ],
      ["Ořízněte jej na okolí stavby.", "Cut it down to the surroundings of the works."],
    ),
  notInGrid: (file: string): Message =>
    survey(
      [`Souřadnice v souboru ${file} nejsou v S-JTSK.`, `The coordinates in ${file} are not S-JTSK.`],
      [
        "Y má být asi 430 000 až 905 000 a X 935 000 až 1 230 000; na znaménku a pořadí nezáleží.",
        "Y should be about 430 000 to 905 000 and X 935 000 to 1 230 000, with either sign and in either order.",
      ],
    ),
  notGeoJson: (file: string): Message =>
    survey([`Soubor ${file} není platný GeoJSON.`, `${file} is not valid GeoJSON.`]),
  noLine: (file: string): Message =>
    survey([
      `V souboru ${file} není žádná čára, která by mohla být osou trati.`,
      `${file} holds no line that could be the axis.`,
    ]),
  noSuchLayer: (file: string, layer: string, known: readonly string[]): Message =>
    survey(
      [
        `V souboru ${file} není v hladině „${layer}“ žádná viditelná čára.`,
        `${file} has no visible line in the layer "${layer}".`,
      ],
      didYouMean(undefined, known),
    ),
  pointAbroad: (point: string): Message =>
    survey(
      [`Bod (${point}) neleží v České republice.`, `The point (${point}) does not lie in the Czech Republic.`],
      [
        "Souřadnice mají být ve stupních WGS 84, nebo v metrech S-JTSK.",
        "Coordinates should be degrees of WGS 84, or metres of S-JTSK.",
      ],
    ),
  tieIncomplete: (): Message =>
    tie(["Bod potřebuje buď zeměpisnou šířku a délku, nebo Y a X.", "A tie needs either lat and lon, or Y and X."]),
  tieOffAxis: (km: string, distance: number, file: string): Message =>
    tie(
      [
        `Bod v km ${km} leží ${distance} m od osy v souboru ${file}.`,
        `The tie at km ${km} lies ${distance} m from the axis in ${file}.`,
      ],
      [
        "Zkontrolujte jeho souřadnice a to, že osa mezi body není přerušena.",
        "Check its coordinates, and that the axis is unbroken between the ties.",
      ],
    ),
  tieOutOfOrder: (km: string): Message =>
    tie([
      `Bod v km ${km} neleží na ose v pořadí podle staničení.`,
      `The tie at km ${km} does not lie on the axis in the order of the chainage.`,
    ]),
};

const counted = (counts: ReadonlyMap<string, number>): string =>
  [...counts].map(([type, count]) => `${type} (${count}×)`).join(", ");

export const groundFaults = {
  oneTie: (): Statement =>
    state(
      [
        "Osa má jediný bod se známým staničením, takže se předpokládá, že km rostou ve směru její kresby.",
        "The alignment has one tie, so km are taken to rise in the direction that it is drawn in.",
      ],
      ["Přidejte druhý bod.", "Add a second tie."],
    ),
  tieFar: (km: string, distance: number): Statement =>
    state([`Bod v km ${km} leží ${distance} m od osy trati.`, `The tie at km ${km} lies ${distance} m from the axis.`]),
  stretched: (span: string, chainage: number, ground: number): Statement =>
    state(
      [
        `Úsek ${span} měří podle staničení ${chainage} m, ale po ose ${ground} m.`,
        `The stretch ${span} is ${chainage} m by chainage, but ${ground} m along the axis.`,
      ],
      ["Zkontrolujte oba body a nepravidelné hektometry.", "Check both ties, and the irregular hectometres."],
    ),
  beyond: (span: string, names: readonly string[]): Statement =>
    state([
      `Osa trati pokrývá jen ${span}; bez souřadnic zůstanou: ${names.join(", ")}.`,
      `The alignment covers only ${span}; these have no coordinates: ${names.join(", ")}.`,
    ]),
  unsupported: (counts: ReadonlyMap<string, number>): Statement =>
    state(
      [
        `Z mapového podkladu se nekreslí: ${counted(counts)}.`,
        `These entities of the base map are not drawn: ${counted(counts)}.`,
      ],
      ["Potřebujete-li je, rozložte je v CADu na čáry.", "If you need them, explode them into lines in CAD."],
    ),
  outside: (counts: ReadonlyMap<string, number>): Statement =>
    state([
      `Z mapového podkladu se nekreslí, co neleží v S-JTSK: ${counted(counts)}.`,
      `These entities of the base map lie outside S-JTSK and are not drawn: ${counted(counts)}.`,
    ]),
  mapElsewhere: (): Statement =>
    state([
      "V mapovém podkladu není v okolí stavby nic, co by se dalo nakreslit.",
      "The base map has nothing to draw near the works.",
    ]),
  mapUnused: (): Statement =>
    state([
      "Mapový podklad nelze umístit pod výkresy, dokud projekt nemá údaj line.alignment.",
      "The base map cannot be placed under the plans without line.alignment.",
    ]),
};
