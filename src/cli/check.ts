import { hasErrors } from "../base/diagnostics/diagnostic.js";
import type { CheckResult } from "../base/public-types.js";
import { sourceTexts } from "../railway/model/project.js";
import { disk } from "../run/io/disk.js";
import { analyseFully } from "../run/pipeline/index.js";
import { checkJson, jsonText, refusalJson } from "../run/pipeline/json.js";
import { loadProject } from "../run/pipeline/load.js";
import { withoutRepeats } from "./repeats.js";
import { announcing } from "./shares.js";
import { marginTable, tally } from "./summary.js";
import {
  describe,
  EXIT,
  fromHere,
  print,
  type Report,
  refusalOf,
  refused,
  type Status,
  type Voice,
  worst,
  write,
} from "./terminal.js";

export interface CheckOptions {
  readonly json?: boolean;
  readonly strict?: boolean;
}

async function checkOne(file: string, strict: boolean, voice: Voice): Promise<Report & { json: CheckResult }> {
  try {
    const design = await analyseFully(loadProject(file, announcing(disk, voice)));
    const { findings, waived } = design.review;
    const review = {
      ...design.review,
      findings: findings.map((each) => fromHere(each, file)),
      waived: waived.map((each) => ({ ...each, finding: fromHere(each.finding, file) })),
    };
    return {
      status: hasErrors(findings) || (strict && findings.length > 0) ? EXIT.failed : EXIT.fine,
      err: describe(findings, voice, file, sourceTexts(design.project)),
      out: [...marginTable(design, voice), `${file}: ${tally(design, voice)}`],
      json: checkJson({ ...design, review }, voice.language),
    };
  } catch (thrown) {
    const diagnostics = refusalOf(thrown).diagnostics.map((each) => fromHere(each, file));
    return { ...refused(thrown, voice, file), json: refusalJson(diagnostics, voice.language) };
  }
}

export async function check(
  files: readonly string[],
  { json, strict = false }: CheckOptions,
  voice: Voice,
): Promise<Status> {
  const statuses: Status[] = [];
  const unrepeated = withoutRepeats(voice);
  const results: CheckResult[] = [];
  for (const [index, file] of files.entries()) {
    const report = await checkOne(file, strict, voice);
    statuses.push(report.status);
    if (json) results.push(files.length > 1 ? Object.assign({ file }, report.json) : report.json);
    else print(unrepeated(index < files.length - 1 ? { ...report, out: [...report.out, ""] } : report, file));
  }
  if (json) write(process.stdout, jsonText(files.length > 1 ? results : results[0]));
  return worst(statuses);
}
