import { error, Refusal } from "../../base/diagnostics/diagnostic.js";
import { withLabels } from "../../input/schema/in-czech.js";
import type { Host } from "../../input/source/host.js";
import { workFormulas } from "../../railway/calc/office.js";
import { waiverProblems } from "../../railway/checks/review.js";
import { itemCodeProblems } from "../../railway/model/bill/bill.js";
import type { Project } from "../../railway/model/project.js";
import { projectOf, sourceTexts } from "../../railway/model/project.js";
import { numberProblems } from "../../set/deliverables/register.js";

function soundProject(file: string, host: Host): Project {
  const project = projectOf(file, host, workFormulas);
  const problems = [...waiverProblems(project), ...numberProblems(project), ...itemCodeProblems(project)];
  if (problems.length > 0)
    throw new Refusal(
      problems.map(({ path, message }) => ({ ...error(message, project.locate(path)), path })),
      sourceTexts(project),
    );
  return project;
}

/** Has a refusal name its fields by their labels. */
export function withCzechLabels<T>(read: () => T): T {
  try {
    return read();
  } catch (thrown) {
    throw thrown instanceof Refusal ? new Refusal(thrown.diagnostics.map(withLabels), thrown.sources) : thrown;
  }
}

/** Reads, validates and resolves a project, or throws a `Refusal` with everything that is wrong with it. */
export function loadProject(file: string, host: Host): Project {
  return withCzechLabels(() => soundProject(file, host));
}
