import { mkdirSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { unzipSync } from "fflate";
import { expect, onTestFinished, test } from "vitest";
import { packageFile } from "../../src/base/package-files.js";
import { windowsNode } from "../../src/tools/portable/node.js";
import { filesIn, put, pzsdoc, workFolder } from "../support/cli.js";
import { run, USER_ENV } from "./tools.js";
import { wineIn } from "./wine.js";

// The portable zip, unpacked and started as on Windows. Needs 64-bit wine and the npm registry.

/** Where the zip is unpacked, on a drive D: of its own. */
const PLACES = ["", "Přejezdy & spol., žluťoučký kůň"];

test("the zip's launcher opens the editor, which builds what Linux builds", { timeout: 900_000 }, async () => {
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

  const wine = wineIn(folder);
  onTestFinished(async () => {
    for (const word of ["--kill", "--wait"]) await wine([word], "wineserver").ended;
  });
  await wine(["wineboot", "--init"]).ended;
  await wine(["winecfg", "-v", "win10"]).ended;
  mkdirSync(join(folder, "d"));
  symlinkSync(join(folder, "d"), join(folder, "wine/dosdevices/d:"));

  for (const place of PLACES) {
    const home = join(folder, "d", place);
    put(home, Object.fromEntries(Object.entries(files).map(([name, bytes]) => [name.slice("pzsdoc/".length), bytes])));
    // A script of ours starts them, as wine would quote its own arguments for a program rather than for cmd.
    const start = (line) => {
      put(folder, { "launch.cmd": `@${line}\r\n` });
      return wine(["cmd", "/c", "launch.cmd"], "wine", { PLACE: `D:\\${place}${place && "\\"}` });
    };
    await issueThrough(start('"%PLACE%Spustit-pzsdoc.cmd" --no-open'), join(home, "Projekty"));
    // A folder that is dropped on the launcher, here a drive's root.
    if (!place) await issueThrough(start('"%PLACE%Spustit-pzsdoc.cmd" D:\\ --no-open'), home);
    const check = start('"%PLACE%pzsdoc.cmd" check "%PLACE%program\\projects\\p2600.yaml"');
    expect([await check.ended, check.output()]).toEqual([[0, null], expect.stringContaining("P2600")]);
  }
});

async function issueThrough(launcher, projects) {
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

  expect(readFileSync(join(projects, "můj.yaml"), "utf8")).toContain("  speed: 65\n");
  expect(pzsdoc(projects, "build můj.yaml --format all --out linux").status).toBe(0);
  const linux = filesIn(join(projects, "linux"));
  const windows = filesIn(join(projects, "out/můj"));
  expect(Object.keys(linux).filter((name) => !windows[name]?.equals(linux[name]))).toEqual([]);
  const left = readdirSync(projects, { recursive: true, encoding: "utf8" });
  expect(left.filter((name) => /\.pzsdoc-(lock|staging|unsaved)|\.tmp$/.test(name))).toEqual([]);
}
