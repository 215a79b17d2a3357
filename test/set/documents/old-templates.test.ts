import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { packageFile } from "../../../src/base/package-files.js";
import { composeWith, makersOf } from "../../../src/run/pipeline/compose.js";
import { design, simple } from "../../support/project.js";

const FOLDER = packageFile("test/stored/release-1.0.0/templates");
const NAMES = ["report.hbs", ...readdirSync(`${FOLDER}/report`).map((name) => `report/${name}`)];
const report = new Map([...(await makersOf())].filter(([kind]) => kind === "report"));
const project = simple((each) => {
  each.report = { standardClauses: true };
  each.stages = [{ name: "pomalu", speed: 36 }];
});

test.each(NAMES)("%s of 1.0.0 works alone among today's templates, and no figure is lost", (name) => {
  const own = { [`templates/${name}`]: readFileSync(`${FOLDER}/${name}`, "utf8") };
  const text = JSON.stringify(composeWith(report, design(project, own), false)[0].content).replaceAll("\u00a0", " ");
  for (const part of ["43,76 s", "72 km/h", "875,20 m", "437,60 m", '"997', "průkaz způsobilosti"])
    expect(text).toContain(part);
});
