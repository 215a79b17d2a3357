import { clausesOff, reportIncomplete } from "../../base/diagnostics/messages/clauses.js";
import { idleClauseFacts } from "../model/report/clauses.js";
import { unansweredItems } from "../model/report/items.js";
import { once } from "./check.js";

export const reportComplete = once((project) =>
  unansweredItems(project).map(({ letter, sections: [id], keys: [key] }) => ({
    about: id,
    aliases: key ? [key] : [],
    path: "report.standardClauses",
    fault: reportIncomplete(id, letter, key),
  })),
);

export const clauseFactsUnused = once((project) =>
  idleClauseFacts(project).map((path) => {
    const key = path.slice(path.lastIndexOf(".") + 1);
    return { about: key, path, fault: clausesOff(key) };
  }),
);
