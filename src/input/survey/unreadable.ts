import type { Message } from "../../base/diagnostics/diagnostic.js";
import type { Path } from "../source/paths.js";

/** A survey or a tie cannot be used. It is reported at the key that names the file, unless it has a path. */
export class Unreadable extends Error {
  readonly problem: Message;
  readonly path?: Path;

  constructor(problem: Message, path?: Path) {
    super(problem.text.en);
    this.problem = problem;
    this.path = path;
  }
}
