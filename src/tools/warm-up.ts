import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { CachedBundle } from "../cli/code-cache.js";
import { packageFile } from "../package-files.js";

// Runs the bundled command on typical work, so that the bytecode of what usually runs can be kept.

const bundle = new CachedBundle(packageFile("dist"));
const { main } = bundle.load("main.js") as typeof import("../cli/main.js");
const folder = mkdtempSync(join(tmpdir(), "pzsdoc-"));
await main(["check", join(packageFile("projects"), "*.yaml")]);
await main(["build", packageFile("templates/starter.yaml"), "--out", folder]);
rmSync(folder, { recursive: true });
bundle.save();
