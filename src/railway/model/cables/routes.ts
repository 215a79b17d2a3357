import { formatKm } from "../../../base/czech/km.js";
import type { Input, ItemOf } from "../../../input/schema/input.js";
import type { Path } from "../../../input/source/paths.js";
import type { Railway } from "../railway.js";
import type { ObjectState, Side, Stated } from "../terms.js";
import { isInUse, stated } from "../terms.js";
import type { Extent } from "../track/line.js";
import { extentOf } from "../track/line.js";
import type { CrossSection } from "./cross-section.js";

export type Cover = NonNullable<ItemOf<Input["cableRoutes"]>["cover"]>;

export const SIDE_NAMES: Readonly<Record<Side, string>> = { left: "vlevo", right: "vpravo" };
export const COVER_NAMES: Readonly<Record<Cover, string>> = {
  foil: "pod fólií",
  trough: "ve žlabu",
  duct: "v chráničce",
};

export interface CableRoute extends Extent {
  /** `km 5,900–7,050 vpravo` */
  readonly name: string;
  readonly path: Path;
  readonly state: ObjectState;
  /** The id of the other part of the contract that digs it. */
  readonly supplier?: string;
  readonly side: Side;
  readonly distance: number;
  /** Width and depth in centimetres, as `35/80`. */
  readonly profile?: string;
  readonly cover?: Cover;
  /** The least distance from the track that the project allows all along it. */
  readonly leastDistance?: Stated;
}

export function covers({ low, high }: Extent, position: number): boolean {
  return low - 1e-6 <= position && position <= high + 1e-6;
}

export function spanName({ line }: Pick<Railway, "line">, { low, high }: Extent): string {
  return `km ${formatKm(line.chainage.kmAt(low))}–${formatKm(line.chainage.kmAt(high))}`;
}

/** Whether some of an extent lies in a station or beside a siding, and whether some of it does not. */
function placesOf(section: CrossSection, stations: readonly Extent[], { low, high }: Extent): boolean[] {
  const sidings = section.tracks.filter(({ kind }) => kind === "siding");
  const ends = [
    ...sidings.flatMap((track) => [section.from(track), section.to(track)]),
    ...stations.flatMap((each) => [each.low, each.high]),
  ];
  const cuts = [low, ...ends.filter((end) => low < end && end < high), high].sort((a, b) => a - b);
  const isInStation = (position: number): boolean =>
    stations.some((each) => each.low < position && position < each.high) ||
    section.tracksAt(position).some(({ kind }) => kind === "siding");
  return cuts.slice(1).map((cut, index) => isInStation((cut + (cuts[index] ?? cut)) / 2));
}

export function cableRoutesOf(railway: Railway, section: CrossSection): CableRoute[] {
  const { facts, line } = railway;
  const { trackDistance, stationTrackDistance } = facts.report?.cabling ?? {};
  const onLine = stated(trackDistance, "report.cabling.trackDistance");
  const inStations = stated(stationTrackDistance, "report.cabling.stationTrackDistance") ?? onLine;
  return (facts.cableRoutes ?? []).map(
    ({ from, to, side, distance, profile, cover, inStation, state = "new" }, index) => {
      const extent = extentOf(line.chainage.positionOf(from), line.chainage.positionOf(to));
      const limits = (inStation === undefined ? placesOf(section, railway.stations, extent) : [inStation])
        .flatMap((isStation) => (isStation ? inStations : onLine) ?? [])
        .sort((a, b) => b.value - a.value);
      return {
        ...extent,
        name: `${spanName(railway, extent)} ${SIDE_NAMES[side]}`,
        path: `cableRoutes.${index}`,
        state,
        side,
        distance,
        profile: profile?.replace(/^(\d+) ?[/x×] ?(\d+)( ?cm)?$/, "$1/$2"),
        cover,
        leastDistance: isInUse({ state }) && state !== "existing" ? limits[0] : undefined,
      };
    },
  );
}
