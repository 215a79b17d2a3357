import { formatKm, joinKm, type Km, splitKm } from "../../../base/czech/km.js";
import type { Message } from "../../../base/diagnostics/diagnostic.js";
import { messages } from "../../../base/diagnostics/messages/index.js";
import { lineMessages } from "../../../base/diagnostics/messages/line.js";
import type { Problem } from "../../../input/schema/validate.js";
import type { Path, Tree } from "../../../input/source/paths.js";
import { isTree, valueAt } from "../../../input/source/paths.js";
import type { IrregularHectometre, KmJump } from "../track/chainage.js";
import { Chainage } from "../track/chainage.js";
import { curvesOf } from "../track/curves.js";
import type { Laid } from "./crossed.js";

const postKm = (post: number): Km => joinKm({ post, metres: 0 });

function entriesOf(tree: Tree, list: Path): [Path, Tree][] {
  const listed = valueAt(tree, list);
  return (Array.isArray(listed) ? listed : []).flatMap((entry, index): [Path, Tree][] =>
    isTree(entry) ? [[`${list}.${index}`, entry]] : [],
  );
}

/** The chainage as far as the file states it soundly, and what is wrong with the rest. */
export function chainageOf(tree: Tree): { chainage: Chainage; problems: Problem[] } {
  const problems: Problem[] = [];
  const hectometres: IrregularHectometre[] = [];
  for (const [at, { km, length }] of entriesOf(tree, "line.hectometres")) {
    if (typeof km !== "string" || typeof length !== "number") continue;
    const path = `${at}.km`;
    const { post, metres } = splitKm(km);
    if (metres !== 0) problems.push({ path, message: messages.notAPost(formatKm(km)) });
    else if (hectometres.some((each) => splitKm(each.km).post === post))
      problems.push({ path, message: messages.duplicateName(formatKm(km)) });
    else hectometres.push({ km, length });
  }
  const unbroken = new Chainage(hectometres);
  const jumps: KmJump[] = [];
  for (const [at, { from, to }] of entriesOf(tree, "line.jumps")) {
    if (typeof from !== "string" || typeof to !== "string") continue;
    if (unbroken.positionOf(to) <= unbroken.positionOf(from))
      problems.push({ path: `${at}.to`, message: lineMessages.jumpBack(formatKm(from), formatKm(to)) });
    else if (jumps.some((each) => unbroken.plain(each.from) === unbroken.plain(from)))
      problems.push({ path: `${at}.from`, message: messages.duplicateName(formatKm(from)) });
    else jumps.push({ from, to });
  }
  return { chainage: new Chainage(hectometres, jumps), problems };
}

/** A km must exist, and mean one place: a short hectometre lacks its last metres, and a jump all that it skips. */
export function kmFault(chainage: Chainage, km: Km): Message | undefined {
  const { post, metres } = splitKm(km);
  const length = chainage.lengthAt(post);
  const isRegular = (each: number): boolean => chainage.lengthAt(each) === 100;
  if (!isRegular(post) && metres > length) return messages.kmNotOnLine(formatKm(km), formatKm(postKm(post)), length);
  // Across an irregular hectometre, `12+950` is either km 12,950 or 950 m from the post.
  for (let passed = post + 1; isRegular(post) && passed < post + metres / 100; passed++)
    if (!isRegular(passed)) return messages.kmPastIrregular(formatKm(km), formatKm(postKm(passed)));
  const over = chainage.jumpOver(km);
  if (over) return lineMessages.kmInJump(formatKm(km), formatKm(over.from), formatKm(over.to));
  const between = metres > length ? chainage.jumpBetween(postKm(post), km) : undefined;
  return between && lineMessages.kmPastJump(formatKm(km), formatKm(between.from));
}

export function kmProblems(chainage: Chainage, kms: ReadonlyMap<Path, Km>): Problem[] {
  return [...kms].flatMap(([path, km]) => {
    const message = kmFault(chainage, km);
    return message ? [{ path, message }] : [];
  });
}

export function curveProblems({ input, chainage }: Laid): Problem[] {
  return curvesOf(input, chainage).flatMap(({ low, high, path }, index, all): Problem[] => {
    if (low === high) return [{ path: `${path}.to`, message: lineMessages.curveOfNoLength() }];
    const kms = all.slice(0, index).find((each) => each.high > low)?.kms;
    return kms ? [{ path, message: lineMessages.curvesOverlap(formatKm(kms[0]), formatKm(kms[1])) }] : [];
  });
}
