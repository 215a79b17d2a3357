export interface WasteKind {
  readonly name: string;
  /** O is other waste, N hazardous. */
  readonly category: "O" | "N";
}

/** The entries of the catalogue in vyhl. 8/2021 Sb. that work on a crossing produces. */
const CATALOGUE: Readonly<Record<string, readonly [WasteKind["category"], string]>> = {
  "02 01 03": ["O", "Odpad rostlinných pletiv"],
  "07 02 99": ["O", "Odpady jinak blíže neurčené"],
  "08 01 11": ["N", "Odpadní barvy a laky obsahující organická rozpouštědla nebo jiné nebezpečné látky"],
  "15 01 01": ["O", "Papírové a lepenkové obaly"],
  "15 01 02": ["O", "Plastové obaly"],
  "15 01 03": ["O", "Dřevěné obaly"],
  "15 01 10": ["N", "Obaly obsahující zbytky nebezpečných látek nebo obaly těmito látkami znečištěné"],
  "16 02 09": ["N", "Transformátory a kondenzátory obsahující PCB"],
  "16 02 13": ["N", "Vyřazená zařízení obsahující nebezpečné složky neuvedená pod čísly 16 02 09 až 16 02 12"],
  "16 02 14": ["O", "Vyřazená zařízení neuvedená pod čísly 16 02 09 až 16 02 13"],
  "16 06 01": ["N", "Olověné akumulátory"],
  "16 06 02": ["N", "Nikl-kadmiové baterie a akumulátory"],
  "17 01 01": ["O", "Beton"],
  "17 01 02": ["O", "Cihly"],
  "17 01 07": [
    "O",
    "Směsi nebo oddělené frakce betonu, cihel, tašek a keramických výrobků neuvedené pod číslem 17 01 06",
  ],
  "17 02 01": ["O", "Dřevo"],
  "17 02 02": ["O", "Sklo"],
  "17 02 03": ["O", "Plasty"],
  "17 02 04": ["N", "Sklo, plasty a dřevo obsahující nebezpečné látky nebo nebezpečnými látkami znečištěné"],
  "17 03 01": ["N", "Asfaltové směsi obsahující dehet"],
  "17 03 02": ["O", "Asfaltové směsi neuvedené pod číslem 17 03 01"],
  "17 04 01": ["O", "Měď, bronz, mosaz"],
  "17 04 02": ["O", "Hliník"],
  "17 04 05": ["O", "Železo a ocel"],
  "17 04 07": ["O", "Směsné kovy"],
  "17 04 09": ["N", "Kovový odpad znečištěný nebezpečnými látkami"],
  "17 04 10": ["N", "Kabely obsahující ropné látky, uhelný dehet a jiné nebezpečné látky"],
  "17 04 11": ["O", "Kabely neuvedené pod číslem 17 04 10"],
  "17 05 03": ["N", "Zemina a kamení obsahující nebezpečné látky"],
  "17 05 04": ["O", "Zemina a kamení neuvedené pod číslem 17 05 03"],
  "17 05 07": ["N", "Štěrk ze železničního svršku obsahující nebezpečné látky"],
  "17 05 08": ["O", "Štěrk ze železničního svršku neuvedený pod číslem 17 05 07"],
  "17 06 05": ["N", "Stavební materiály obsahující azbest"],
  "17 09 04": ["O", "Směsné stavební a demoliční odpady neuvedené pod čísly 17 09 01, 17 09 02 a 17 09 03"],
  "20 01 21": ["N", "Zářivky a jiný odpad obsahující rtuť"],
  "20 01 38": ["O", "Dřevo neuvedené pod číslem 20 01 37"],
  "20 02 01": ["O", "Biologicky rozložitelný odpad"],
  "20 03 01": ["O", "Směsný komunální odpad"],
};

export function knownWaste(code: string): WasteKind | undefined {
  const entry = CATALOGUE[code];
  return entry && { category: entry[0], name: entry[1] };
}
