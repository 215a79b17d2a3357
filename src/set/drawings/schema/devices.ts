import { groupBy } from "../../../base/lists.js";
import { DEVICE_NAMES } from "../../../railway/model/devices.js";
import type { Railway } from "../../../railway/model/railway.js";
import { deviceSymbol } from "../device-symbols.js";
import { nameLabel } from "../style.js";
import type { Thing } from "./mark.js";
import type { Rows } from "./rows.js";

/** Beyond the signals and short of the houses. Those at one place stand in a row outward. */
export function devices(railway: Railway, rows: Rows): Thing[] {
  return groupBy(railway.devices, ({ km, side }) => `${km} ${side}`).flatMap(([, together]) =>
    together.map(({ name, path, kind, type, km, position, side, distance, state }, index): Thing => {
      const { top, bottom } = rows.spanAt(position);
      const away = 13 + 4 * index;
      const y = side === "left" ? top - away : bottom + away;
      return {
        id: `device ${name}`,
        source: path,
        label: `${DEVICE_NAMES[kind]} ${name}`,
        layer: "devices",
        km,
        y: y - 1.5,
        shifts: rows.outward(side === "left" ? -1 : 1),
        shapes: [...deviceSymbol(kind, [0, y], state), nameLabel(name, [3.2, y + 1.05], state)],
        symbol: kind,
        state,
        facts: [kind, type, side, distance],
      };
    }),
  );
}
