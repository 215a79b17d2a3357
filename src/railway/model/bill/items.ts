import type { DocumentKind } from "../../../base/public-types.js";
import type { Path } from "../../../input/source/paths.js";

export const PARTS = [
  ...(["outdoor", "indoor", "cables", "earthworks", "protection", "road-signs", "moved", "unstated"] as const),
  ...(["temporary", "disconnected", "dismantling", "waste", "tests", "own", "side-costs"] as const),
];
export type Part = (typeof PARTS)[number];

/** Every kind of item: its part of the bill when it is new, its unit, and its name. Offices' codes refer to the keys. */
export const ITEMS = {
  post: ["outdoor", "ks", "Stožár výstražníku nebo závory"],
  light: ["outdoor", "ks", "Výstražník"],
  boom: ["outdoor", "ks", "Břevno závory"],
  drive: ["outdoor", "ks", "Pohon závory"],
  "cane-stop": ["outdoor", "ks", "Zarážka pro slepeckou hůl na břevně"],
  "blind-signal": ["outdoor", "kpl", "Zvuková signalizace pro nevidomé"],
  signal: ["outdoor", "ks", "Návěstidlo"],
  detector: ["outdoor", "ks", "Počítací bod nebo izolovaný styk"],
  "speed-board": ["outdoor", "ks", "Rychlostník"],
  cabinet: ["outdoor", "ks", "Skříň"],
  telephone: ["outdoor", "ks", "Venkovní telefon"],
  "push-button": ["outdoor", "ks", "Tlačítko"],
  camera: ["outdoor", "ks", "Kamera"],
  "obstacle-detector": ["outdoor", "ks", "Detektor překážek"],
  device: ["outdoor", "ks", "Venkovní zařízení"],
  "mains-pillar": ["outdoor", "ks", "Pilíř elektrické přípojky"],
  mains: ["outdoor", "kpl", "Elektrická přípojka"],
  house: ["indoor", "ks", "Reléový domek"],
  fitting: ["indoor", "ks", "Vybavení domku"],
  rack: ["indoor", "kpl", "Stojan s vnitřní výstrojí PZS"],
  "rack-change": ["indoor", "kpl", "Úprava vnitřní výstroje PZS"],
  charger: ["indoor", "ks", "Dobíječ"],
  battery: ["indoor", "ks", "Baterie"],
  evaluator: ["indoor", "kpl", "Vnitřní výstroj počítače náprav"],
  "track-circuit": ["indoor", "ks", "Výstroj kolejového obvodu"],
  "section-change": ["indoor", "ks", "Úprava a přezkoušení"],
  control: ["indoor", "kpl", "Dálkové ovládání a indikace PZS"],
  diagnostics: ["indoor", "kpl", "Diagnostika PZS"],
  link: ["indoor", "kpl", "Vazba na jiné zařízení"],
  cable: ["cables", "m", "Kabel"],
  termination: ["cables", "ks", "Ukončení kabelu"],
  joint: ["cables", "ks", "Spojka na kabelu"],
  duct: ["cables", "m", "Přiložená trubka"],
  trench: ["earthworks", "m", "Výkop a zához kabelové rýhy"],
  "existing-route": ["earthworks", "m", "Uložení kabelů do stávající trasy"],
  foil: ["earthworks", "m", "Výstražná fólie"],
  trough: ["earthworks", "m", "Kabelový žlab"],
  "protective-duct": ["earthworks", "m", "Chránička ve výkopu"],
  "track-bore": ["earthworks", "m", "Protlak pod kolejí"],
  "road-bore": ["earthworks", "m", "Protlak pod komunikací"],
  "road-passage": ["earthworks", "kpl", "Protlak pod komunikací neuvedené šířky"],
  passage: ["earthworks", "ks", "Přechod kabelové trasy"],
  route: ["earthworks", "m", "Kabelová trasa"],
  foundation: ["earthworks", "ks", "Základ"],
  arrester: ["protection", "ks", "Přepěťová ochrana"],
  earthing: ["protection", "ks", "Uzemnění"],
  bonding: ["protection", "ks", "Pospojování"],
  sign: ["road-signs", "ks", "Dopravní značka"],
  closure: ["temporary", "den", "Uzavírka komunikace"],
  dismantling: ["dismantling", "kpl", "Demontáž"],
  waste: ["waste", "t", "Odpad"],
  test: ["tests", "kpl", "Přezkoušení a uvedení PZS do provozu"],
  "cable-test": ["tests", "ks", "Měření položeného kabelu"],
  inspection: ["tests", "kpl", "Technická prohlídka a zkouška, průkaz způsobilosti"],
  "trial-operation": ["tests", "kpl", "Technicko-bezpečnostní zkouška a zkušební provoz"],
  own: ["own", "kpl", "Položka projektanta"],
  "site-facilities": ["side-costs", "kpl", "Zařízení staveniště"],
  "setting-out": ["side-costs", "kpl", "Vytyčení kabelových tras a stávajících sítí"],
  survey: ["side-costs", "kpl", "Geodetické zaměření skutečného provedení"],
  "as-built": ["side-costs", "kpl", "Dokumentace skutečného provedení"],
} as const satisfies Record<string, readonly [Part, string, string]>;

/** Lengths that we derive are billed to the centimetre. */
export const DERIVED_PLACES = 2;

export type ItemKind = keyof typeof ITEMS;

/** One summand of a row. */
export interface Term {
  readonly kind: ItemKind;
  /** The type, profile or other mark that makes it a row of its own. */
  readonly variant?: string;
  /** In place of the kind's name and the variant. */
  readonly name?: string;
  readonly unit?: string;
  /** None where the project does not say whether the thing is new. */
  readonly state: "new" | "temporary" | "removed" | "moved" | "disconnected" | undefined;
  readonly stage?: string;
  /** None where the project does not give it. */
  readonly value: number | undefined;
  /** What it is the amount of. */
  readonly label: string;
  /** Where it is drawn or described. */
  readonly shownIn?: DocumentKind;
  /** The first that belongs to some crossings tells which part of a contract bills it. With none, the first part does. */
  readonly inputs: readonly Path[];
  /** Of what several things need together. They then tell, in place of the inputs. */
  readonly serves?: readonly { readonly path: Path }[];
  /** Of a row whose name the designer typed. The name is its `variant`. */
  readonly typedAt?: Path;
}
