import type { Checked } from "./compile.js";

export interface Precompiled extends Pick<Checked, "partials"> {
  readonly specification: TemplateSpecification;
}

/** Templates by their text. The bundle fills this with our own, since compiling them takes longer than running them. */
export const PRECOMPILED: ReadonlyMap<string, Precompiled> = new Map();
