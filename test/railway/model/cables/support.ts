import { simple } from "../../../support/project.js";

/**
 * The simple project with cabling. The house stands at km 10,020, 8 m to the right. One route runs 3 m to the right
 * from km 8,500 to 11,500, and the new detector D1 lies at km 9,000.
 */
export function cabled(edit: (project: any) => unknown = () => undefined) {
  return simple((project) => {
    project.detectors = [
      { name: "D1", km: "9.000", state: "new" },
      { name: "E1", km: "11.000", state: "existing" },
    ];
    project.crossings[0].approaches[0].start = "D1";
    project.crossings[0].house = { km: "10.020", side: "right", distance: 8 };
    project.cableRoutes = [
      { from: "8.500", to: "11.500", side: "right", distance: 3, profile: "35/80", cover: "foil" },
    ];
    project.cableTypes = { detector: "Q3" };
    edit(project);
  });
}

export const groups = (...pairs: (string | number)[]) => pairs.map((each) => `${each}\r\n`).join("");

/** A DXF whose characters are its bytes. */
export function dxf(entities: string, blocks = "", tables = "") {
  const section = (name, body) => groups(0, "SECTION", 2, name) + body + groups(0, "ENDSEC");
  return Buffer.from(
    section("TABLES", tables) + section("BLOCKS", blocks) + section("ENTITIES", entities) + groups(0, "EOF"),
    "latin1",
  );
}

export const dxfLine = ([x1, y1], [x2, y2], layer = "0") => groups(0, "LINE", 8, layer, 10, x1, 20, y1, 11, x2, 21, y2);

/** The cabled project on a line that runs due east, with km 10,000 at Y 600 000, X 1 100 000. */
export function grounded(edit: (project: any) => unknown = () => undefined) {
  return cabled((project) => {
    project.line.alignment = {
      file: "osa.dxf",
      ties: [
        { km: "9.000", Y: 601_000, X: 1_100_000 },
        { km: "11.000", Y: 599_000, X: 1_100_000 },
      ],
    };
    edit(project);
  });
}

export const AXIS = dxf(dxfLine([-602_000, -1_100_000], [-598_000, -1_100_000]));
