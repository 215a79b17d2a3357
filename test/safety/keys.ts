// Every key of the project file is either made by the generator in `make/`, or listed here as harmless.
//
// A key is harmless if no value of it changes when a train comes, when a light shines or a boom falls, or where a road
// user goes. Add such a key to the group whose reason fits. A group's name covers all the keys in it. Any other key
// needs a step in `make/` that writes it, and `world/` must learn what it means.

/** Keys by the reason why they are harmless. `*.name` is that key in any group. */
export const HARMLESS: Record<string, string[]> = {
  "They name the job, its people and its papers": [
    "project",
    "client",
    "designer",
    "revisions",
    "documents",
    "parts",
    ...["issuer", "place", "date", "visitDate", "commission"].map((key) => `protocols.${key}`),
    ...["location", "lines", "dissent"].map((key) => `protocols.groups.${key}`),
  ],
  "They record a visit to a signal, and give no distance from a crossing": [
    "protocols.speed",
    ..."speed axisDistance point pointName pointDistance turnout turnoutDistance visibility"
      .split(" ")
      .map((key) => `protocols.groups.signals.${key}`),
  ],
  "They are words, which are only printed": [
    "report",
    "*.note",
    "*.notes",
    "line.name",
    "line.number",
    "line.signalling",
    "line.operation",
    "line.traction",
    "line.trainHeating",
    "line.block",
    "stations",
    "signals.design",
    "otherCrossings.id",
    "otherCrossings.road",
    "otherCrossings.barriers",
    "crossings.road.name",
    "crossings.road.class",
    "crossings.equipment",
    "crossings.control",
    "crossings.times.tk",
    "crossings.times.tA",
  ],
  "They tell of today's state or of the works, not of what will be in use": [
    "*.formerKm",
    "crossings.present",
    "sections.changed",
    "signals.displaces",
    "quantities",
    "itemCodes",
  ],
  "They feed or wire the equipment, which the simulation takes to work": [
    "crossings.battery",
    "crossings.mains",
    "crossings.fedFrom",
    "cableRoutes",
    "cables",
    "cableTypes",
    "cableReserve",
    "cableLaying",
    "cabinets",
    "devices",
    "surgeProtection",
    "structures",
    "detectors.kind",
  ],
  "They place things on a sheet or on the map, and change no distance along a track or a way": [
    "line.alignment",
    "line.baseMap",
    "line.curves",
    "platforms",
    "signals.side",
    "crossings.bearing",
    "crossings.sideRoads.angle",
  ],
  "They concern what a road user sees, and the simulation's users have seen the lights or are past them": [
    "crossings.sight",
    "crossings.obstacles",
    "crossings.house",
    "crossings.signs",
    "crossings.builtUp",
    "crossings.posts.turn",
    "crossings.posts.beam",
  ],
  "They could only tell of a faster road user, and the simulation has the slowest on every way": [
    "crossings.road.kind",
    "crossings.footways.kind",
    "crossings.footway",
  ],
  "They are stops, which only make a train later": ["crossings.approaches.times"],
  "They only choose what a proposal or a cure writes, which is then judged like any other design": ["designRules"],
  "It is merged in before a project is judged": ["extends"],
};

/** Groups that repeat another's keys. Each must be made itself, but its keys count where they are first defined. */
export const REPEATED: Record<string, string> = {
  "stages.crossings.approaches": "crossings.approaches",
  "stages.crossings.boomAngles": "crossings.boomAngles",
  "stages.crossings.dimensions": "crossings.dimensions",
  "stages.crossings.times": "crossings.times",
  "stages.crossings.posts": "crossings.posts",
  "stages.crossings.footways": "crossings.footways",
  "stages.signals": "signals",
  "stages.detectors": "detectors",
  "stages.sections": "sections",
  "stages.speedBoards": "speedBoards",
  "defaults.dimensions": "crossings.dimensions",
  "defaults.times": "crossings.times",
  "crossings.approaches.speedLimits": "line.speedLimits",
  "line.speedProfiles.speedLimits": "line.speedLimits",
};
