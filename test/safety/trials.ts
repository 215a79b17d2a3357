import { SEED } from "../support/project.js";
import { dice } from "./dice.js";
import { acceptShortfall, doPaperwork, settle } from "./make/designer.js";
import { edited } from "./make/edits.js";
import { install } from "./make/install.js";
import { makeProject } from "./make/project.js";

const EDITS = 3;
const FIRST = Number(process.env.SEED ?? SEED);

/** With `SEED=n RUNS=1`, a test tries again what failed under the seed n. */
export const SEEDS = Array.from({ length: Number(process.env.RUNS ?? 40) }, (_, index) => FIRST + index * 7919);

export const passes = ({ json }) => json.findings.length === 0;

/** The projects of one seed, each with what `check` says of it: a design and, if that passes, edits of it. */
export async function trialsOf(seed: number) {
  const roll = dice(seed);
  const project = makeProject(roll);
  const trial = (of, json) => ({ seed, project: of, json });
  let json = await settle(roll, project);
  if (passes({ json })) {
    install(roll, project, json);
    json = await settle(roll, project);
  }
  const edits: any[] = [];
  if (!passes({ json })) return { design: trial(project, json), edits };
  for (let count = 0; count < EDITS; count++) {
    const changed = edited(roll, project);
    edits.push(trial(changed, await doPaperwork(roll, changed)));
  }
  if (roll.chance(project.stages ? 0.5 : 0.1)) {
    const waived = structuredClone(project);
    acceptShortfall(roll, waived, json);
    edits.push(trial(waived, await doPaperwork(roll, waived)));
  }
  return { design: trial(project, json), edits };
}

let trials: Promise<{ design: any; edits: any[] }[]> | undefined;

async function oneByOne() {
  const all: { design: any; edits: any[] }[] = [];
  for (const seed of SEEDS) all.push(await trialsOf(seed));
  return all;
}

/** The trials of all seeds. They are made once, and no test changes them. */
export const allTrials = () => (trials ??= oneByOne());
