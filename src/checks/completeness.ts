import { reportIncomplete } from "../diagnostics/messages/clauses.js";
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
