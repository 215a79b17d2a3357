import { readFileSync } from "node:fs";
import { join } from "node:path";
import { unzipSync } from "fflate";
import { expect, onTestFinished, test } from "vitest";
import { packageFile } from "../../src/base/package-files.js";
import { windowsNode } from "../../src/tools/portable/node.js";
import { filesIn, put, pzsdoc, workFolder } from "../support/cli.js";
import { run, USER_ENV } from "./tools.js";
import { wineIn } from "./wine.js";

// The portable zip, unpacked and started as on Windows. Needs 64-bit wine and the npm registry.

test("the zip's launcher opens the editor, which builds what Linux builds", { timeout: 600_000 }, async () => {
  const folder = workFolder();
  const zip = join(folder, "portable.zip");
  const packing = await run(process.execPath, ["--import", "tsx", "src/tools/portable/index.ts", zip], {
    cwd: packageFile(""),
    env: USER_ENV,
  });
  expect(packing).toMatchObject({ status: 0 });
  const files = Object.fromEntries(
    Object.entries(unzipSync(readFileSync(zip))).filter(([name]) => !name.endsWith("/")),
  );
  expect(readFileSync(windowsNode().program).equals(files["pzsdoc/program/node.exe"])).toBe(true);
  put(folder, files);

  const wine = wineIn(folder);
  onTestFinished(async () => {
    for (const word of ["--kill", "--wait"]) await wine([word], "wineserver").ended;
  });
  await wine(["wineboot", "--init"]).ended;
  await wine(["winecfg", "-v", "win10"]).ended;

  const launcher = wine(["cmd", "/c", "pzsdoc\\Spustit-pzsdoc.cmd", "--no-open"]);
  await expect.poll(launcher.output, { timeout: 120_000, interval: 200 }).toContain("nechte po dobu práce otevřené");
  const address = /http:\S+/.exec(launcher.output())![0];
  const post = async (route, body) => {
    const headers = { origin: new URL(address).origin, "content-type": "application/json" };
    return (
      await fetch(`${address}${route}?file=${encodeURIComponent("můj.yaml")}`, {
        method: "POST",
        headers,
        body: JSON.stringify(body),
      })
    ).json();
  };
  expect(await (await fetch(`${address}app/main.js`)).text()).toContain("Vydat dokumentaci");
  expect(await post("create", { file: "můj", example: "p7881.yaml", answers: {} })).toEqual({ file: "můj.yaml" });
  const commands = [{ kind: "set", path: "line.speed", name: "line.speed", value: "65" }];
  expect(await post("commands", { author: "page", seen: "", commands })).toMatchObject({ problems: [] });
  expect(await post("issue", {})).toEqual({ notice: "" });

  const projects = join(folder, "pzsdoc/Projekty");
  expect(readFileSync(join(projects, "můj.yaml"), "utf8")).toContain("  speed: 65\n");
  expect(pzsdoc(projects, "build můj.yaml --format all --out linux").status).toBe(0);
  const [linux, windows] = [filesIn(join(projects, "linux")), filesIn(join(projects, "out/můj"))];
  expect(Object.keys(linux).filter((name) => !windows[name]?.equals(linux[name]))).toEqual([]);
  expect(
    await wine(["cmd", "/c", "pzsdoc\\pzsdoc.cmd", "check", "pzsdoc\\program\\projects\\p2600.yaml"]).ended,
  ).toEqual([0, null]);
});
