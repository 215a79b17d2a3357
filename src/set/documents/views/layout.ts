import { formatKm } from "../../../base/czech/km.js";
import { unique } from "../../../base/lists.js";
import type { OtherCrossing } from "../../../railway/model/other-crossings.js";
import { PROTECTION_NAMES } from "../../../railway/model/other-crossings.js";
import type { Railway } from "../../../railway/model/railway.js";
import { BARRIER_NAMES } from "../../../railway/model/terms.js";
import type { Section } from "../../../railway/model/track/lineside.js";
import type { TrackEnd } from "../../../railway/model/track/tracks.js";
import type { View } from "../engine/values.js";

/** The tracks beside the line's own, in the order of the file. */
export function sidingRows({ network, facts }: Railway): View[] {
  const endName = (end: TrackEnd | undefined): string =>
    end?.turnout ? `výhybka č. ${end.turnout.name}` : `km ${formatKm(end?.km ?? "")}`;
  return (facts.sidings ?? []).map((siding) => {
    const { name, ends, kind, speed, leadsTo, isShuntingOnly, state } = network.track(siding.name);
    return {
      name,
      from: endName(ends.low),
      to: endName(ends.high),
      speed: speed?.value,
      isCrossover: kind === "crossover",
      leadsTo,
      isShuntingOnly,
      state,
    };
  });
}

/** Over turnouts, `from` has the ends that it is entered by toward higher km, and `to` the others. */
export function sectionView({ name, track, state, isChanged, ends, tracks, enclosure }: Section): View {
  const opening = ends.filter(({ position, detector }, index) =>
    enclosure
      ? enclosure.legs.some((leg) => leg.low === position && detector?.tracks.includes(leg.track.name))
      : index === 0,
  );
  const names = (own: Section["ends"]): string => own.map((end) => end.name).join(", ");
  return {
    name,
    state,
    isChanged,
    track: enclosure
      ? unique(enclosure.legs.map((leg) => leg.track.name))
          .sort()
          .join(", ")
      : (track ?? (tracks.join(", ") || undefined)),
    from: names(opening),
    to: names(ends.filter((end) => !opening.includes(end))),
  };
}

/** The names of the sections that the job sets up, alters and gives up. */
export function sectionWorks({ sections }: Railway): View {
  const names = (is: (section: Section) => boolean): string[] => sections.filter(is).map(({ name }) => name);
  return {
    added: names(({ state }) => state === "new"),
    changed: names(({ isChanged }) => isChanged),
    removed: names(({ state }) => state === "removed"),
  };
}

export function otherCrossingView({
  number,
  km,
  state,
  road,
  protection,
  category,
  barriers,
  note,
  former,
}: OtherCrossing): View {
  return {
    id: number,
    title: `${number ? `${number} ` : ""}v km ${formatKm(km)}`,
    km,
    state,
    road,
    category,
    protectionName: protection && PROTECTION_NAMES[protection],
    barriersName: barriers && BARRIER_NAMES[barriers],
    note,
    isDismantled: former !== undefined,
  };
}
