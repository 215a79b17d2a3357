import { approachFaults } from "./faults/approaches.js";
import { fileFaults } from "./faults/files.js";
import { layoutFaults } from "./faults/layout.js";
import { movementFaults } from "./faults/movements.js";
import { signalFaults } from "./faults/signals.js";
import { siteFaults } from "./faults/site.js";
import { textFaults } from "./faults/texts.js";
import { wayFaults } from "./faults/ways.js";
import { workFaults } from "./faults/works.js";
import { text } from "./say.js";

/** What the design checks find. Each follows the name of its subject, if that has one. */
export const faults = {
  ...approachFaults,
  ...movementFaults,
  ...signalFaults,
  ...siteFaults,
  ...wayFaults,
  ...layoutFaults,
  ...fileFaults,
  ...textFaults,
  ...workFaults,
};

export const MEASURED_FROM = {
  pointDistance: text(["od měřeného bodu", "from the measured point"]),
  turnoutDistance: text(["od výhybky", "from the turnout"]),
  edgeDistance: text(["od okraje přejezdu", "from the crossing's edge"]),
};

/** The documents in which a blank can be left. */
export const BLANK_IN = {
  titleBlock: text(["v rohovém razítku", "the title block"]),
  table: text(["v tabulce přejezdu", "the crossing table"]),
  protocol: text(["v zápisu o situování", "the protocol"]),
  report: text(["v technické zprávě", "the report"]),
};
