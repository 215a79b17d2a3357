import { between, group, km, list, number, text } from "../fields.js";

const GRID = between(-2e6, 2e6);

export const alignment = group(
  ["Osa trati v terénu", "The line's axis on the ground"],
  {
    file: text(["Soubor; GeoJSON, nebo DXF v S-JTSK", "File; GeoJSON, or DXF in S-JTSK"], 1000),
    ties: list(
      group(
        ["Body se známým staničením", "Points of known chainage"],
        { km: km(["Staničení", "Chainage"]) },
        {
          lat: number("°", between(-90, 90), ["Zeměpisná šířka WGS 84", "Latitude, WGS 84"]),
          lon: number("°", between(-180, 180), ["Zeměpisná délka WGS 84", "Longitude, WGS 84"]),
          Y: number("m", GRID, ["Souřadnice Y v S-JTSK", "Y in S-JTSK"]),
          X: number("m", GRID, ["Souřadnice X v S-JTSK", "X in S-JTSK"]),
        },
      ),
      { key: [["km"]], minItems: 1, maxItems: 200 },
    ),
  },
  {
    layer: text(["Hladina DXF, ve které osa leží", "The DXF layer that holds the axis"], 255),
    tolerances: group(
      ["Mezní odchylky vytyčení", "Tolerances of setting out"],
      {},
      {
        objects: number("m", between(0.001, 5), ["Prvky", "Of objects"]),
        routes: number("m", between(0.001, 5), ["Kabelové trasy", "Of cable routes"]),
      },
    ),
  },
);

export const baseMap = text(
  [
    "Mapový podklad kabelového plánu a plánů přejezdu; DXF v S-JTSK",
    "Base map of the cable plan and the crossings' plans; a DXF in S-JTSK",
  ],
  1000,
);
