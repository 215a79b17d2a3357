import { formatKm } from "../../../base/czech/km.js";
import type { OtherCrossing } from "../../../railway/model/other-crossings.js";
import { PROTECTION_NAMES } from "../../../railway/model/other-crossings.js";
import type { Railway } from "../../../railway/model/railway.js";
import { BARRIER_NAMES } from "../../../railway/model/terms.js";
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
