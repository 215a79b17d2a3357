// The forms come from the schema. This only orders, groups and folds them: a key that is not named here shows in its
// group after those that are, and one that is named here but is not in the schema is passed over.

export interface PageLayout {
  readonly id: string;
  readonly title: string;
  /** The parts of the project that it shows. One that is listed leaves the group that it belongs to. */
  readonly blocks: readonly string[];
  /** It shows one crossing at a time. */
  readonly isPerCrossing?: boolean;
}

export const PAGES: readonly PageLayout[] = [
  { id: "stavba", title: "Stavba", blocks: ["project", "client", "designer", "extends", "format"] },
  {
    id: "trat",
    title: "Trať",
    blocks: [
      "line",
      "line.speedLimits",
      "line.speedProfiles",
      "speedBoards",
      "line.hectometres",
      "line.jumps",
      "line.curves",
      "otherCrossings",
    ],
  },
  {
    id: "koleje",
    title: "Koleje",
    blocks: ["line.tracks", "line.trackEnds", "stations", "turnouts", "sidings", "platforms"],
  },
  { id: "prvky", title: "Návěstidla a body", blocks: ["signals", "detectors", "sections"] },
  {
    id: "prejezd",
    title: "Přejezd",
    blocks: ["crossings.*", "defaults", "designRules", "formulas"],
    isPerCrossing: true,
  },
  { id: "useky", title: "Přibližovací úseky", blocks: ["crossings.*.approaches"], isPerCrossing: true },
  { id: "stavy", title: "Provizorní stavy", blocks: ["stages"] },
  {
    id: "kabely",
    title: "Kabely",
    blocks: [
      "cableRoutes",
      "cables",
      "cableTypes",
      "cableReserve",
      "cableLaying",
      "devices",
      "cabinets",
      "structures",
      "report.cabling",
      "line.alignment",
      "line.baseMap",
    ],
  },
  { id: "casti", title: "Části stavby", blocks: ["parts"] },
  { id: "zprava", title: "Zpráva", blocks: ["report", "waivers"] },
  {
    id: "prilohy",
    title: "Přílohy a zápisy",
    blocks: ["documents", "surgeProtection", "quantities", "itemCodes", "protocols"],
  },
  // Takes every top-level key that no page names.
  { id: "dalsi", title: "Další údaje", blocks: [] },
  { id: "vydani", title: "Vydání a revize", blocks: ["revisions"] },
];

export interface GroupLayout {
  /** These come first, and a table always has their columns. */
  readonly first?: string;
  /** These are folded away until they have a value. */
  readonly rare?: string;
}

/** By the end of a group's path, so that a stage's crossing is laid out as the final one is. */
export const GROUPS: Readonly<Record<string, GroupLayout>> = {
  project: {
    first: "name part kind stage date jobNumber drawnBy checkedBy",
    rare: "programme copy district contractor",
  },
  client: { rare: "office dic" },
  designer: { rare: "office dic" },
  line: {
    first: "name number lowEnd highEnd oddDirection speed brakingDistance longestTrain slowestTrain",
    rare: "trainHeating notes",
  },
  "crossings.*": {
    first:
      "crossing id km actualKm state users category barriers sequential pedestrians tracks trackSpacing angle road dimensions footways sideRoads posts signs sight obstacles present",
    rare: "bearing builtUp footway boomAngles times roadLights",
  },
  dimensions: { first: "d2 d3 d9 d10", rare: "d7 d8 sp dn d1 d4 d5 d6 d11 dp dT dz" },
  times: { rare: "tv tz tzz tL" },
  road: { first: "class name width", rare: "laneWidth lanes kind" },
  "approaches.*": {
    first: "direction track via start signal",
    rare: "speed speedLimits shortened delay measured times roadLightsTrigger note",
  },
  "signals.*": { first: "name kind km direction track state" },
  "detectors.*": { first: "name km track state" },
  "sections.*": { first: "name from to track state" },
  "stations.*": { first: "name from to interlocking" },
  "speedLimits.*": { first: "from to speed direction track" },
  "posts.*": { first: "name side roadSide boom distance offset" },
  "footways.*": { first: "toward width gap kind state" },
  present: { first: "protection type category barriers sequential lights", rare: "blindSignal house battery" },
  "loads.*": { first: "name count per capacity current power" },
  "structures.*": { first: "kind km length cableRoute" },
  "devices.*": { first: "name kind type km side distance" },
  "cables.*": { first: "name from to type length" },
  "cableRoutes.*": { first: "from to side distance profile" },
  "sidings.*": { first: "name from to side speed" },
  "otherCrossings.*": { first: "id km state protection" },
  "waivers.*": { first: "code for about stage upTo reason" },
  "stages.*": { first: "name notes speed closedTracks speedLimits crossings" },
  report: {
    first: "standardClauses purpose inputs relatedProjects exemptions changes untouched notApplicable",
    rare: "omitClauses survey deformation clauses officeClauses",
  },
};

/** Groups that are open even while they are empty. */
export const OPEN = /^(project|client|designer|line|report)$|^crossings\.\*\.(road|dimensions)$/;
/** Lists whose items are forms of their own rather than rows. */
export const CARDS =
  /(^stages|^formulas|^parts|^waivers|\.approaches|\.crossings|^report\.(sections|clauses|officeClauses)|^report\.links|^protocols\.groups)$/;
/** Shown only when they are asked for or at fault. */
export const HIDDEN = /^format$/;

/** The guide's two pages: what the proposal should know of the site, and what is open after it. */
export const GUIDE = { site: "misto", questions: "otazky" };
export const SITE_BLOCKS: readonly string[] = [
  "structures",
  "crossings.*.footways",
  "line.speedLimits",
  "line.curves",
  "line.jumps",
  "otherCrossings",
  "platforms",
  "stations",
  "sidings",
  "turnouts",
  "signals",
  "parts",
];
