import { Refusal, toFinding } from "../../../../src/base/diagnostics/diagnostic.js";
import { load } from "../../../support/project.js";

/** Why a project cannot be loaded, with the paths and English messages; nothing if it can. */
export function problems(source, others?) {
  try {
    load(source, others);
    return [];
  } catch (thrown) {
    if (!(thrown instanceof Refusal)) throw thrown;
    return thrown.diagnostics.map((each) => ({ ...toFinding(each, "en"), path: each.path }));
  }
}

/** Each problem as `path code`, sorted. A value that could not be read has only its code. */
export const blamed = (source, others?) =>
  problems(source, others)
    .map(({ path, code }) => (path ? `${path} ${code}` : code))
    .sort();

/** Each problem as `path: message`. */
export const said = (source, others?) =>
  problems(source, others).map(({ path, message }) => `${path}: ${message.replaceAll("\u00a0", " ")}`);
