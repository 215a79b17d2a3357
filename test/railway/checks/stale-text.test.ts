import { expect, test } from "vitest";
import { result, simple } from "../../support/project.js";

const staleIn = (text) =>
  result(
    simple((project) => {
      project.detectors = [
        { name: "PB1", km: "9.000" },
        { name: "T3-2", km: "11.000" },
      ];
      project.signals = [{ name: "L1", kind: "main", km: "9.400", direction: "odd" }];
      project.turnouts = [{ name: "5", km: "8.000" }];
      project.stages = [{ name: "S", detectors: [{ name: "PB1", km: "8.900" }] }];
      project.report = { purpose: text };
    }),
  ).findings.flatMap(({ code, about }) => (code === "text-stale" ? about : []));

test.each([
  ["Bod PB1 v km 9,020 zůstane.", "PB1"],
  ["Bod T3-2 bude umístěn v km 11.100.", "T3-2"],
  ["V km 9,020 leží počítací bod PB1.", "PB1"],
  ["Přejezd v km 10,100 (P1) se obnoví.", "P1"],
  ["Výhybka č. 5 (km 8,200) se nemění.", "č. 5"],
  ["Výstrahu spouští PB7.", "PB7"],
  ["Kabel vede k T4-1.", "T4-1"],
  ["Posune se návěstidlo L2.", "L2"],
  ["Stav ukazuje OX99.", "OX99"],
])("%s is stale", (text, about) => expect(staleIn(text)).toEqual([about]));

test.each([
  "Bod PB1 v km 9,000 zůstane, přechodně bude PB1 v km 8,900.",
  "Body PB1 a T3-2 v km 9,000 a 11,000 zůstanou.",
  "Návěstidlo L1 stojí v km 9,4.",
  "Kabel vede od PB1 do km 9,500 a od km 9,600 k bodu T3-2.",
  "Mezi PB1 a propustkem v km 9,200 se kope ručně.",
  "Sousední přejezd P2 v km 12,000 kryje X113 a spouští PB7.",
  "Ve vedlejším úseku stojí přejezdník X451.",
  "Topení je ve fázi L2, značka A 29 a kabel 5XN zůstanou.",
  "Nahrazuje bod PB7.",
  'Bod PB1 leží v {{position "PB1"}}.',
])("%s is left alone", (text) => expect(staleIn(text)).toEqual([]));
