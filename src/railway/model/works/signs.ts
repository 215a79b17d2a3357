import {
  COUNTDOWN,
  crossSign,
  IN_TOWN,
  isSameSign,
  SIDE_ROAD_PLATE,
  signCode,
  warningSign,
} from "../../../base/law/road-signs.js";
import { groupBy } from "../../../base/lists.js";
import type { CrossingInput, Input } from "../../../input/schema/input.js";
import type { Path } from "../../../input/source/paths.js";
import { hadBarriers, hadNoLights, protectionToday } from "../input/present.js";
import type { Site } from "../site/site.js";
import type { ObjectState, Side } from "../terms.js";
import { isInUse, SIDES } from "../terms.js";

export interface Sign {
  readonly code: string;
  readonly path: Path;
  /** An existing one is needed today too, and does not change. */
  readonly state?: ObjectState;
  /** Of the line. */
  readonly side: Side;
  /** Where it stands, in Czech: `240 m před přejezdem`, `na stožáru A`. */
  readonly where: string;
  /** The post that carries it. */
  readonly post?: string;
  readonly distance?: number;
  readonly sideRoad?: string;
  readonly isProposed: boolean;
}

/** An entry of `report.roadSigns`, such as `A 29` or `2× A 29`. */
export interface ListedSign {
  readonly code: string;
  readonly path: Path;
  readonly state: "new" | "removed";
  readonly count?: number;
}

export function listedSigns({ report }: Input): ListedSign[] {
  return (["add", "remove"] as const).flatMap((key) =>
    (report?.roadSigns?.[key] ?? []).map((typed, index): ListedSign => {
      const [, count, code = typed] = /^([1-9]\d?)\s*(?:[×x]|ks)\s+(.+)$/.exec(typed) ?? [];
      const path = `report.roadSigns.${key}.${index}`;
      return {
        code: signCode(code),
        path,
        state: key === "add" ? "new" : "removed",
        count: count ? Number(count) : undefined,
      };
    }),
  );
}

function crosses(crossing: CrossingInput, { posts, frame }: Site, at: Path): Sign[] {
  const code = crossSign(frame.tracks.length);
  const stoodAlone = hadNoLights(crossing) && protectionToday(crossing) !== "none";
  const old = (stoodAlone ? SIDES : []).map(
    (side): Sign => ({ code, path: at, side, where: "u přejezdu", state: "removed", isProposed: true }),
  );
  const onPosts = posts
    .filter(({ isDisconnected }) => !isDisconnected)
    .flatMap(({ name, side, state, lights, heads, former }) => {
      const cross = { code, path: at, side, where: `na stožáru ${name}`, post: name, isProposed: true };
      const hadCross = former !== undefined && former.lights > 0;
      const taken = hadCross && (state === "new" || lights === 0) ? [{ ...cross, state: "removed" as const }] : [];
      // A cross comes with a post's first light, and goes with its last.
      const own = former && !hadCross ? heads[0]?.state : state;
      return lights > 0 ? [...taken, { ...cross, state: own }] : taken;
    });
  return [...old, ...onPosts];
}

/** The signs along the roads. `settled` are those of the final state, when these are a stage's. */
function warnings(input: Input, crossing: CrossingInput, site: Site, at: Path, settled?: readonly Sign[]): Sign[] {
  const { barriers, builtUp, present, state } = crossing;
  const code = warningSign(barriers !== "none");
  const other = warningSign(barriers === "none");
  const had = hadBarriers(crossing) ?? present?.posts?.some(({ boom }) => boom);
  const isUnsigned = protectionToday(crossing) === "none";
  // The warning that the designer takes down is that of today.
  const listed = listedSigns(input).find((each) => each.state === "removed" && each.code === other)?.code;
  const former = had === undefined || isUnsigned ? listed : warningSign(had);
  // A crossing that is there today is signed today.
  const isSigned = (present !== undefined || former !== undefined) && !isUnsigned;
  const kept = isSigned && state !== "temporary" ? "existing" : state;
  const asWarning = (): [string, ObjectState | undefined][] => {
    if (!isInUse(crossing)) return [[code, "removed"]];
    if (settled && code === former) return [[code, "existing"]];
    if (settled)
      return [
        [
          code,
          settled.some((each) => each.code === code) ? settled.find((each) => each.code === code)?.state : "temporary",
        ],
      ];
    if (former === undefined) return [[code, state === "new" && isSigned ? undefined : state]];
    return former === code
      ? [[code, "existing"]]
      : [
          [former, "removed"],
          [code, state === "temporary" ? state : "new"],
        ];
  };
  type Spot = Pick<Sign, "where" | "distance" | "sideRoad">;
  const signs = (side: Side, spot: Spot, codes: [string, ObjectState | undefined][]): Sign[] =>
    codes.map(([own, ownState]) => ({ code: own, state: ownState, path: at, side, ...spot, isProposed: true }));
  const ahead = (distance: number, words = String(distance)): Spot => ({
    distance,
    where: `${words} m před přejezdem`,
  });
  const unchanged = isInUse(crossing) ? kept : "removed";
  return SIDES.flatMap((side) => [
    ...signs(side, builtUp ? ahead(IN_TOWN[0], IN_TOWN.join(" až ")) : ahead(COUNTDOWN[0][1]), asWarning()),
    ...(builtUp ? [] : COUNTDOWN).flatMap(([board, metres]) => signs(side, ahead(metres), [[board, unchanged]])),
    ...site.sideRoads
      .filter((each) => each.side === side)
      .flatMap(({ name }) =>
        signs(side, { sideRoad: name, where: `na komunikaci „${name}“` }, [
          ...asWarning(),
          [SIDE_ROAD_PLATE, unchanged],
        ]),
      ),
  ]);
}

/** What the decree asks for, unless the signs are not this job's. */
function proposal(input: Input, crossing: CrossingInput, site: Site, at: Path, settled?: readonly Sign[]): Sign[] {
  const { untouched = [], objects = [] } = input.report ?? {};
  if ([untouched, ...objects.map(({ covers = [] }) => covers)].some((topics) => topics.includes("road-signs")))
    return [];
  const isRoad = !site.isForPedestrians && site.roadKind === "road";
  return [...(isRoad ? warnings(input, crossing, site, at, settled) : []), ...crosses(crossing, site, at)];
}

/** By their codes, the signs that the final state needs, that may not stand today, and that the designer's list lacks. */
export function missingSigns(input: Input, crossing: CrossingInput, site: Site, at: Path): [string, Sign[]][] {
  const listed = listedSigns(input);
  if (!crossing.signs && listed.length === 0) return [];
  const own: readonly { code: string; side?: Side; state?: ObjectState }[] = [...listed, ...(crossing.signs ?? [])];
  const isListed = ({ code, side }: Sign): boolean =>
    own
      .filter((each) => isInUse(each) && (each.side ?? side) === side)
      .some((each) => [code, ...code.split("/")].some((one) => isSameSign(one, each.code)));
  const needed = proposal(input, crossing, site, at).filter((sign) => isInUse(sign) && sign.state !== "existing");
  return groupBy(
    needed.filter((sign) => !isListed(sign)),
    ({ code }) => code,
  );
}

/** The crossing's own list; else what the decree asks for, as far as the designer's list for the report has it. */
export function signsOf(
  input: Input,
  crossing: CrossingInput,
  site: Site,
  at: Path,
  settled?: readonly Sign[],
): Sign[] {
  if (crossing.signs)
    return crossing.signs.map(({ code, side, distance, sideRoad, state = crossing.state }, index) => ({
      code: signCode(code),
      path: `${at}.signs.${index}`,
      state: isInUse(crossing) ? state : "removed",
      side,
      where: [
        sideRoad && `na komunikaci „${sideRoad}“`,
        distance ? `${String(distance).replace(".", ",")} m před přejezdem` : !sideRoad && "u přejezdu",
      ]
        .filter(Boolean)
        .join(", "),
      isProposed: false,
    }));
  const proposed = proposal(input, crossing, site, at, settled);
  const listed = listedSigns(input);
  if (listed.length === 0) return proposed;
  return proposed
    .map((sign) => ({ ...sign, state: sign.state ?? "new", isProposed: false }))
    .filter(({ code, state }) =>
      listed.some((each) => each.code === code && each.state === state && each.count === undefined),
    );
}
