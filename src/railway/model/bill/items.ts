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
  board: ["outdoor", "ks", "Návěst nebo značka"],
  cabinet: ["outdoor", "ks", "Skříň"],
  telephone: ["outdoor", "ks", "Venkovní telefon"],
  "push-button": ["outdoor", "ks", "Tlačítko"],
  camera: ["outdoor", "ks", "Kamera"],
  "obstacle-detector": ["outdoor", "ks", "Detektor překážek"],
  device: ["outdoor", "ks", "Venkovní zařízení"],
  "mains-pillar": ["outdoor", "ks", "Pilíř elektrické přípojky"],
  mains: ["outdoor", "kpl", "Elektrická přípojka"],
  "generator-socket": ["outdoor", "ks", "Zásuvka pro pojízdný zdroj"],
  house: ["indoor", "ks", "Reléový domek"],
  fitting: ["indoor", "ks", "Vybavení domku"],
  rack: ["indoor", "kpl", "Stojan s vnitřní výstrojí PZS"],
  "rack-change": ["indoor", "kpl", "Úprava vnitřní výstroje PZS"],
  charger: ["indoor", "ks", "Dobíječ"],
  battery: ["indoor", "ks", "Baterie"],
  "emergency-stop": ["indoor", "ks", "Tlačítko nouzového vypnutí zdrojů"],
  evaluator: ["indoor", "kpl", "Vnitřní výstroj počítače náprav"],
  "track-circuit": ["indoor", "ks", "Výstroj kolejového obvodu"],
  "section-change": ["indoor", "ks", "Úprava a přezkoušení"],
  control: ["indoor", "kpl", "Dálkové ovládání a indikace PZS"],
  lockout: ["indoor", "kpl", "Vnitřní výstroj pro výluku při posunu"],
  diagnostics: ["indoor", "kpl", "Diagnostika PZS"],
  link: ["indoor", "kpl", "Vazba na jiné zařízení"],
  cable: ["cables", "m", "Kabel"],
  termination: ["cables", "ks", "Ukončení kabelu"],
  joint: ["cables", "ks", "Spojka na kabelu"],
  duct: ["cables", "m", "Přiložená trubka"],
  marker: ["cables", "ks", "Marker nad spojkou kabelu"],
  "fire-seal": ["cables", "kpl", "Požární ucpávky kabelových vstupů"],
  trench: ["earthworks", "m", "Výkop a zához kabelové rýhy"],
  "existing-route": ["earthworks", "m", "Uložení kabelů do stávající trasy"],
  foil: ["earthworks", "m", "Výstražná fólie"],
  trough: ["earthworks", "m", "Kabelový žlab"],
  "protective-duct": ["earthworks", "m", "Chránička ve výkopu"],
  "track-bore": ["earthworks", "m", "Protlak pod kolejí"],
  "road-bore": ["earthworks", "m", "Protlak pod komunikací"],
  "road-passage": ["earthworks", "kpl", "Protlak pod komunikací v délce podle zaměření na místě"],
  passage: ["earthworks", "ks", "Přechod kabelové trasy"],
  route: ["earthworks", "m", "Kabelová trasa"],
  foundation: ["earthworks", "ks", "Základ"],
  "service-area": ["earthworks", "ks", "Plocha pro údržbu u výstražníku"],
  obstacle: ["earthworks", "kpl", "Odstranění překážky v rozhledu"],
  arrester: ["protection", "ks", "Přepěťová ochrana"],
  earthing: ["protection", "ks", "Uzemnění"],
  bonding: ["protection", "ks", "Pospojování"],
  "surge-measures": ["protection", "kpl", "Ochrana před přepětím podle technické zprávy"],
  "traction-measures": ["protection", "kpl", "Opatření proti vlivům trakce podle technické zprávy"],
  sign: ["road-signs", "ks", "Dopravní značka"],
  closure: ["temporary", "den", "Uzavírka komunikace"],
  "outage-measures": ["temporary", "kpl", "Opatření po dobu vypnutí PZS podle technické zprávy"],
  "stage-test": ["temporary", "kpl", "Přezkoušení provizorního stavu"],
  "crossing-removal": ["dismantling", "kpl", "Zabezpečení rušeného přejezdu"],
  dismantling: ["dismantling", "kpl", "Demontáž"],
  waste: ["waste", "t", "Odpad"],
  test: ["tests", "kpl", "Přezkoušení a uvedení PZS do provozu"],
  "cable-test": ["tests", "ks", "Měření položeného kabelu"],
  "duct-test": ["tests", "m", "Tlaková zkouška trubky"],
  "circuit-test": ["tests", "kpl", "Regulace kolejových obvodů a ověření šuntové citlivosti"],
  revision: ["tests", "kpl", "Výchozí revize elektrického zařízení"],
  inspection: ["tests", "kpl", "Technická prohlídka a zkouška, průkaz způsobilosti"],
  "trial-operation": ["tests", "kpl", "Technicko-bezpečnostní zkouška a zkušební provoz"],
  tactile: ["own", "ks", "Hmatové úpravy"],
  own: ["own", "kpl", "Položka projektanta"],
  "site-facilities": ["side-costs", "kpl", "Zařízení staveniště"],
  "setting-out": ["side-costs", "kpl", "Vytyčení kabelových tras a stávajících sítí"],
  survey: ["side-costs", "kpl", "Geodetické zaměření skutečného provedení"],
  "cadastral-plan": ["side-costs", "kpl", "Geometrický plán pro zápis reléového domku"],
  "as-built": ["side-costs", "kpl", "Dokumentace skutečného provedení"],
} as const satisfies Record<string, readonly [Part, string, string]>;

/** Lengths that we derive are billed to the centimetre. */
export const DERIVED_PLACES = 2;

export type ItemKind = keyof typeof ITEMS;

/** A piece of work: one summand of a row, and what the report says of it. */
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
  readonly shownIn: DocumentKind;
  /** The standard clause that orders it. */
  readonly orderedBy?: string;
  /** The section of the report that gets its kind's sentence, where nothing else orders it. */
  readonly toldIn?: string;
  /** Who does it or pays for it, if not the contractor. It is then named, and not priced. */
  readonly by?: string;
  /** What a related object must cover to take it over, where its kind does not tell. */
  readonly topic?: "power";
  /** The first that belongs to some crossings tells which part of a contract bills it. With none, the first part does. */
  readonly inputs: readonly Path[];
  /** Of what several things need together. They then tell, in place of the inputs. */
  readonly serves?: readonly { readonly path: Path }[];
  /** Of a row whose name the designer typed. The name is its `variant`. */
  readonly typedAt?: Path;
}
