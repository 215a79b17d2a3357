import { execFileSync } from "node:child_process";

/** The command is tested as it ships, so the bundle must be fresh. */
export default function setup() {
  execFileSync(process.execPath, ["--import", "tsx", "src/tools/bundle.ts"], { stdio: "inherit" });
}
