import type { ErrorObject } from "ajv";
import type { Message } from "../../base/diagnostics/diagnostic.js";
import { messages } from "../../base/diagnostics/messages/index.js";
import type { Path } from "../source/paths.js";
import { childPath, displayPath, type Tree, valueAt } from "../source/paths.js";
import { projectFile } from "./index.js";
import { schemaAt } from "./labels.js";
import { validate } from "./validator.js";

/** Something wrong with the value at a path. */
export interface Problem {
  readonly path: Path;
  readonly message: Message;
}

function missing(path: Path): Problem {
  const field = schemaAt(path);
  return {
    path,
    message: messages.missingKey(displayPath(path), { cs: field?.description ?? "", en: field?.["x-en"] ?? "" }),
  };
}

function explain({ keyword, instancePath, params }: ErrorObject, tree: Tree): Problem[] {
  const path = instancePath.slice(1).replaceAll("/", ".");
  const key = displayPath(path);
  const problem = (message: Message): Problem[] => [{ path, message }];
  switch (keyword) {
    case "if":
      return [];
    case "required":
      return [missing(childPath(path, params.missingProperty))];
    case "minimum":
    case "maximum": {
      const { minimum, maximum = 0, "x-read": reading } = schemaAt(path) ?? projectFile;
      const unit = reading?.as === "number" ? reading.unit : "";
      return problem(messages.outOfRange(key, Number(valueAt(tree, path)), Number(minimum), maximum, unit));
    }
    case "minItems":
      return problem(messages.emptyList(key));
    case "maxItems":
      return problem(messages.tooManyItems(key, params.limit));
    case "maxLength":
      return problem(messages.textTooLong(key, params.limit));
    default:
      return problem(messages.invalidValue(key));
  }
}

/** Validates against the published schema. Paths in `faulty` have been reported already. */
export function schemaProblems(tree: Tree, faulty: ReadonlySet<Path>): Problem[] {
  if (faulty.has("") || validate(tree)) return [];
  return (validate.errors ?? []).flatMap((each) => explain(each, tree)).filter(({ path }) => !faulty.has(path));
}
