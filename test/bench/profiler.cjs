// Preloaded into a command that keeps running: SIGUSR2 starts a profile, and the next one writes it to rebuild.cpuprofile.
const { writeFileSync } = require("node:fs");
const { Session } = require("node:inspector");

const session = new Session();
session.connect();
process.once("SIGUSR2", () => {
  process.once("SIGUSR2", () =>
    session.post("Profiler.stop", (_error, { profile }) => {
      writeFileSync("rebuild.cpuprofile", JSON.stringify(profile));
      console.log("profile written");
    }),
  );
  session.post("Profiler.enable");
  session.post("Profiler.start");
  console.log("profile started");
});
