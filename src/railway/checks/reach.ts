import { reachFaults } from "../../base/diagnostics/messages/reach.js";
import { liesBeside } from "../../input/source/reach.js";
import { once } from "./check.js";

export const pictureOutside = once(({ references, sources }) => {
  const own = sources.map(({ name }) => name);
  return references
    .filter(({ kind, name }) => kind !== "project" && !liesBeside(name, own))
    .map(({ typed, at }) => ({ about: typed, path: "", location: at, fault: reachFaults.pictureOutside(typed) }));
});

export const networkShare = once(({ references }) =>
  references.flatMap(({ typed, at, host }) =>
    host === undefined
      ? []
      : [{ about: typed, aliases: [host], path: "", location: at, fault: reachFaults.networkShare(typed, host) }],
  ),
);
