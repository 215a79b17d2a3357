import type { Shape } from "../../paper/content/drawing.js";
import { circle, moved, rectangle } from "../../paper/graphics/shapes.js";
import type { Service, Terminal } from "../../railway/model/cables/terminals.js";
import { deviceSymbol } from "./device-symbols.js";
import type { Explained, Shown } from "./legend.js";
import { colourOf, type DrawnState, penOf } from "./style.js";
import { boomSymbol, detectorSymbol, houseSymbol, postSymbol, signalSymbol } from "./symbols.js";

export function jointSymbol(state?: DrawnState): Shape[] {
  return [circle({ pen: penOf(state), fill: colourOf(state) }, [0, 0], 0.8)];
}

function equipmentSymbol(state?: DrawnState): Shape[] {
  return [rectangle({ pen: penOf(state), fill: "#ffffff" }, -1.5, -1.5, 3, 3)];
}

export function drawnStateOf({ state, needs }: Terminal): DrawnState | undefined {
  return needs.some(({ isMoved }) => isMoved) ? "moved" : state;
}

/** What a cable ends at, drawn about the origin. Of a post, the part that the cable serves. */
export function terminalSymbol(terminal: Terminal, service?: Service, heading = 1): Shape[] {
  const state = drawnStateOf(terminal);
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
    case "device":
      return deviceSymbol(terminal.device.kind, [0, 0], state);
    default:
      return terminal.isEquipment ? equipmentSymbol(state) : jointSymbol(state);
  }
}

/** What a legend must explain of some terminals: the symbols that it knows, and the others. */
export function explained(terminals: readonly Terminal[], hasJoints = false): { shown: Shown[]; further: Explained[] } {
  const shown = terminals.flatMap((terminal): Shown[] => {
    const state = drawnStateOf(terminal);
    if (terminal.kind === "signal") return [{ symbol: terminal.signal.kind, state }];
    if (terminal.kind === "detector") return [{ symbol: terminal.detector.kind ?? "detector", state }];
    if (terminal.kind === "post")
      return terminal.needs.map((need) => ({
        symbol: need.service === "boom" ? "boom" : "post",
        state: need.isMoved ? "moved" : need.state,
      }));
    if (terminal.kind === "device") return [{ symbol: terminal.device.kind, state }];
    return terminal.kind === "house" ? [{ symbol: "house", state }] : [];
  });
  const ends = terminals.filter((each) => each.kind === "km");
  const further: Explained[] = [];
  if (hasJoints || ends.some(({ isEquipment }) => !isEquipment))
    further.push(["spojka nebo konec kabelu", moved(jointSymbol(), 6, 0)]);
  if (ends.some(({ isEquipment }) => isEquipment))
    further.push(["navazující zařízení", moved(equipmentSymbol(), 6, 0)]);
  return { shown, further };
}
