import { type Diagnostic, legendOf } from "../../base/diagnostics/diagnostic.js";
import { codeFrame } from "../../base/diagnostics/frame.js";
import type { Language } from "../../base/public-types.js";
import type { Built } from "../documents/downloads.js";
import type { Showing } from "../documents/view.js";
import type { Finding, State } from "../protocol.js";
import { resultsView, valuesView } from "../session/view.js";

/** What came of a save. */
export interface Saved {
  readonly file: string;
  /** The last state that could be read. */
  readonly built?: Built;
  readonly findings: readonly Diagnostic[];
  readonly sources: ReadonlyMap<string, string>;
  readonly isRefused: boolean;
}

export function showingOf({ built, isRefused }: Saved): Showing {
  return { shown: built && { design: built.design, leftOut: [] }, isRefused };
}

/** The editor's state with nothing to edit. The address has no secret, so the file's text is not given out. */
export function stateOf(saved: Saved, version: string, language: Language): State {
  const { file, sources, isRefused } = saved;
  const findings = saved.findings.map((diagnostic): Finding => {
    const { severity, code, text, hint, location } = diagnostic;
    const source = location && sources.get(location.file);
    const lines = location && source ? codeFrame(source, location) : [];
    const frame = [`[${code}]`, ...lines, language === "cs" && legendOf(diagnostic)].filter(Boolean).join("\n");
    return { severity, code, message: text[language], hint: hint?.[language], literal: "", frame, ...location };
  });
  return {
    ...valuesView("", undefined),
    ...resultsView(showingOf(saved).shown),
    ...{ version, file, findings, isRefused, text: "", waivers: { choices: {}, covered: [] } },
    ...{ isDirty: false, isRestored: false, canUndo: false, canRedo: false },
    ...{ leftOut: [], clashes: [], colleagues: [], shares: [] },
  };
}
