import { waiverProblems } from "../checks/review.js";
import { numberProblems } from "../deliverables/register.js";
import { error, Refusal } from "../diagnostics/diagnostic.js";
import { itemCodeProblems } from "../model/bill/bill.js";
import type { Project } from "../model/project.js";
import { projectOf, sourceTexts } from "../model/project.js";
import type { Host } from "../source/host.js";

/** Reads, validates and resolves a project, or throws a `Refusal` with everything that is wrong with it. */
export function loadProject(file: string, host: Host): Project {
  const project = projectOf(file, host);
  const problems = [...waiverProblems(project), ...numberProblems(project), ...itemCodeProblems(project)];
  if (problems.length > 0)
    throw new Refusal(
      problems.map(({ path, message }) => ({ ...error(message, project.locate(path)), path })),
      sourceTexts(project),
    );
  return project;
}
