import { COUNTDOWN, crossSign, IN_TOWN, SIDE_ROAD_PLATE, signCode, warningSign } from "../../../base/law/road-signs.js";
import type { CrossingInput, Input } from "../../../input/schema/input.js";
import type { Path } from "../../../input/source/paths.js";
import { hadBarriers } from "../input/lookup.js";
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

function crosses({ posts, frame }: Site, at: Path): Sign[] {
  const code = crossSign(frame.tracks.length);
  return posts
    .filter(({ isDisconnected }) => !isDisconnected)
    .flatMap(({ name, side, state, lights, heads, former }) => {
      const cross = { code, path: at, side, where: `na stožáru ${name}`, isProposed: true };
      const hadCross = former !== undefined && former.lights > 0;
      const taken = hadCross && (state === "new" || lights === 0) ? [{ ...cross, state: "removed" as const }] : [];
      // A cross comes with a post's first light, and goes with its last.
      const own = former && !hadCross ? heads[0]?.state : state;
      return lights > 0 ? [...taken, { ...cross, state: own }] : taken;
    });
}

/** The signs along the roads. `settled` are those of the final state, when these are a stage's. */
function warnings(crossing: CrossingInput, site: Site, at: Path, settled?: readonly Sign[]): Sign[] {
  const { barriers, builtUp, present, state } = crossing;
  const code = warningSign(barriers !== "none");
  const had = hadBarriers(crossing) ?? present?.posts?.some(({ boom }) => boom);
  const former = had === undefined ? undefined : warningSign(had);
  // A crossing that is there today is signed today.
  const kept = present && state !== "temporary" ? "existing" : state;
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
    if (former === undefined) return [[code, state === "new" && present ? undefined : state]];
    return former === code
      ? [[code, "existing"]]
      : [
          [former, "removed"],
          [code, state === "temporary" ? state : "new"],
        ];
  };
  const signs = (side: Side, where: string, codes: [string, ObjectState | undefined][]): Sign[] =>
    codes.map(([own, ownState]) => ({ code: own, state: ownState, path: at, side, where, isProposed: true }));
  const ahead = (metres: number | string): string => `${metres} m před přejezdem`;
  const unchanged = isInUse(crossing) ? kept : "removed";
  return SIDES.flatMap((side) => [
    ...signs(side, ahead(builtUp ? IN_TOWN.join(" až ") : COUNTDOWN[0][1]), asWarning()),
    ...(builtUp ? [] : COUNTDOWN).flatMap(([board, metres]) => signs(side, ahead(metres), [[board, unchanged]])),
    ...site.sideRoads
      .filter((each) => each.side === side)
      .flatMap(({ name }) => signs(side, `na komunikaci „${name}“`, [...asWarning(), [SIDE_ROAD_PLATE, unchanged]])),
  ]);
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
  const { untouched = [], objects = [] } = input.report ?? {};
  if ([untouched, ...objects.map(({ covers = [] }) => covers)].some((topics) => topics.includes("road-signs")))
    return [];
  const isRoad = !site.isForPedestrians && site.roadKind === "road";
  const proposed = [...(isRoad ? warnings(crossing, site, at, settled) : []), ...crosses(site, at)];
  const listed = listedSigns(input);
  if (listed.length === 0) return proposed;
  return proposed
    .filter(({ code, state }) =>
      listed.some((each) => each.code === code && each.state === state && each.count === undefined),
    )
    .map((sign) => ({ ...sign, isProposed: false }));
}
