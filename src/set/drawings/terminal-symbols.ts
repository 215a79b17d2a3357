import type { Shape } from "../../paper/content/drawing.js";
import { circle, line, moved, rectangle } from "../../paper/graphics/shapes.js";
import type { Cabinet, Service, Terminal } from "../../railway/model/cables/terminals.js";
import { CABINET_NAMES } from "../../railway/model/cables/terminals.js";
import type { ObjectState } from "../../railway/model/terms.js";
import type { Explained, Shown } from "./legend.js";
import { colourOf, inState, penOf } from "./style.js";
import { boomSymbol, detectorSymbol, houseSymbol, postSymbol, signalSymbol } from "./symbols.js";

function cabinetSymbol(kind: Cabinet["kind"], state?: ObjectState): Shape[] {
  const stroke = penOf(state);
  const marks = {
    cabinet: [],
    "equipment-cabinet": [line(stroke, [0, -1.5], [0, 1.5])],
    "control-box": [circle({ pen: stroke }, [0, 0], 0.5)],
    telephone: [line(stroke, [-1.2, 0.6], [-0.8, -0.5], [0.8, -0.5], [1.2, 0.6])],
  };
  return inState([rectangle({ pen: stroke, fill: "#ffffff" }, -2.2, -1.5, 4.4, 3), ...marks[kind]], state);
}

function jointSymbol(state?: ObjectState): Shape[] {
  return [circle({ pen: penOf(state), fill: colourOf(state) }, [0, 0], 0.8)];
}

/** What a cable ends at, drawn about the origin. Of a post, the part that the cable serves. */
export function terminalSymbol(terminal: Terminal, service?: Service, heading = 1): Shape[] {
  const { state } = terminal;
  switch (terminal.kind) {
    case "house":
      return houseSymbol([0, 0], 6, 4, state);
    case "post":
      return service === "boom" || terminal.post.lights === 0
        ? boomSymbol([0, 0], [9, 0], state)
        : postSymbol([0, 0], [1, 0], terminal.post.lights, state);
    case "signal":
      return signalSymbol(terminal.signal.kind, [0, 0], heading, state);
    case "detector":
      return detectorSymbol(terminal.detector.kind, [0, 0], state);
    case "cabinet":
      return cabinetSymbol(terminal.cabinet.kind, state);
    default:
      return jointSymbol(state);
  }
}

/** What a legend must explain of some terminals: the symbols that it knows, and the others. */
export function explained(terminals: readonly Terminal[]): { shown: Shown[]; further: Explained[] } {
  const shown = terminals.flatMap((terminal): Shown[] => {
    const { state } = terminal;
    if (terminal.kind === "signal") return [{ symbol: terminal.signal.kind, state }];
    if (terminal.kind === "detector") return [{ symbol: terminal.detector.kind ?? "detector", state }];
    if (terminal.kind === "post")
      return terminal.needs.map((need) => ({ symbol: need.service === "boom" ? "boom" : "post", state: need.state }));
    return terminal.kind === "house" ? [{ symbol: "house", state }] : terminal.kind === "cabinet" ? [{ state }] : [];
  });
  const further = terminals.flatMap((terminal): Explained[] => {
    if (terminal.kind === "km") return [["spojka nebo konec kabelu v trase", moved(jointSymbol(), 6, 0)]];
    if (terminal.kind !== "cabinet") return [];
    return [[CABINET_NAMES[terminal.cabinet.kind], moved(cabinetSymbol(terminal.cabinet.kind), 6, 0)]];
  });
  return { shown, further: [...new Map(further)] };
}
