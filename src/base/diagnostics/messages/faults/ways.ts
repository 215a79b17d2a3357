import { formatNumber } from "../../../czech/numbers.js";
import type { Statement } from "../../diagnostic.js";
import { state } from "../say.js";

const SIDES = { left: "vlevo", right: "vpravo" };

type WayKind = "road" | "footway" | "side-road";

/** What is wrong with the ways that lead to a crossing. */
export const wayFaults = {
  beamUncovered: (kind: WayKind, side: "left" | "right", name = ""): Statement => {
    const [cs, en] = {
      road: ["silnici", "the road"],
      footway: ["chodník nebo stezku", "the footway"],
      "side-road": [`komunikaci „${name}“`, `the side road "${name}"`],
    }[kind];
    return state(
      [
        `${SIDES[side]} od trati nesvítí na ${cs} žádný výstražník.`,
        `on the ${side} of the line no light's beam covers ${en}.`,
      ],
      [
        "Doplňte výstražník, nebo u stožáru upravte faces, turn či beam.",
        "Add a light, or change a post's faces, turn or beam.",
      ],
    );
  },
  boomTooEarly: (post: string | undefined, side: "left" | "right", falls: number, needed: number): Statement =>
    state(
      [
        `závora ${post ? `${post} ` : ""}${SIDES[side]} od trati uzavírá výjezd z přejezdu a začne se sklápět po ${formatNumber(falls)} s, ale nejpomalejší uživatel ji mine až po ${formatNumber(needed)} s.`,
        `${post ? `boom ${post}` : "the boom"} on the ${side} of the line closes the way out and starts to fall after ${falls} s, but the slowest user needs ${needed} s to pass it.`,
      ],
      [
        "Zkraťte břevno, aby do výjezdu nezasahovalo, nebo zvolte celé závory sklápěné současně.",
        "Shorten the boom so that it leaves the way out open, or use full barriers that fall together.",
      ],
    ),
  exitBeforeEntry: (tzz: number, tz: number): Statement =>
    state(
      [
        `závory za přejezdem se začnou sklápět po ${formatNumber(tzz)} s, tedy dříve než závory před přejezdem (${formatNumber(tz)} s).`,
        `the exit booms start to fall after ${tzz} s, before the entry booms do at ${tz} s.`,
      ],
      [
        "Prodlužte jejich předzváněcí dobu, nebo ji nechte vypočítat.",
        "Give a longer times.tzz, or leave it to the calculation.",
      ],
    ),
  boomUnplaced: (post: string): Statement =>
    state(
      [
        `závora ${post} uzavírá i pruh na druhé straně vozovky, ale její poloha není úplná, takže přejezd může být delší.`,
        `boom ${post} closes the lane across the road too, but its place is incomplete, so the crossing may be longer.`,
      ],
      ["Doplňte vzdálenost stožáru od koleje i od vozovky.", "Give the post's distance and offset."],
      `závora ${post} uzavírá i protější jízdní pruh a její poloha dosud není určena; délka přejezdu se s ní může zvětšit.`,
    ),
  sideRoadOpen: (name: string): Statement =>
    state(
      [
        `komunikace „${name}“ ústí mezi kolejí a závorou a vlastní závora ji neuzavírá.`,
        `the side road "${name}" joins between the track and the boom, and no boom of its own closes it.`,
      ],
      [
        "Postavte závoru blíž ke koleji, nebo doplňte závoru pro vedlejší komunikaci.",
        "Move the boom nearer the track, or add a post with a boom and serves: side-road.",
      ],
    ),
  roadTooNarrow: (width: number): Statement =>
    state(
      [
        `na komunikaci široké ${formatNumber(width)} m vozidlo neobjede břevno, které uzavírá protisměrný pruh.`,
        `on a road ${width} m wide no vehicle gets past the boom that closes the oncoming lane.`,
      ],
      [
        "Uveďte v poli road.lanes jeden pruh a navrhněte celé závory sklápěné současně.",
        "Give road.lanes: 1, and full barriers that are lowered together.",
      ],
    ),
  sideRoadShut: (name: string, post: string, needed: number): Statement =>
    state(
      [
        `závora ${post} uzavírá i výjezd z přejezdu do komunikace „${name}“ a může se sklápět dříve, než ji vozidlo po ${formatNumber(needed)} s mine.`,
        `boom ${post} also closes the way out into the side road "${name}", and may fall before a vehicle has passed it after ${needed} s.`,
      ],
      [
        "Zkraťte břevno na pruh k přejezdu, nebo prodlužte předzváněcí dobu.",
        "Shorten it to the lane that leads to the crossing, or lengthen the pre-ring time.",
      ],
    ),
  sideRoadLonger: (name: string, way: number, dp: number): Statement =>
    state(
      [
        `řidič z komunikace „${name}“ má od jejího stožáru přes přejezd ${formatNumber(way)} m, ale dp je jen ${formatNumber(dp)} m.`,
        `from its own post a driver on the side road "${name}" has ${way} m to cross, but dp is only ${dp} m.`,
      ],
      [
        "Postavte její stožár blíž k silnici, nebo zadejte delší dp.",
        "Move that post nearer the road, or give a longer dp.",
      ],
    ),
  standsInWay: (post: string | undefined, kind: WayKind, name: string): Statement => {
    const [cs, en] = {
      road: ["ve vozovce", "in the road"],
      footway: ["v chodníku nebo stezce", "on the footway"],
      "side-road": [`v komunikaci „${name}“`, `in the side road "${name}"`],
    }[kind];
    return state(
      [
        `${post ? `stožár ${post}` : "reléový domek"} stojí ${cs}.`,
        `${post ? `post ${post}` : "the relay house"} stands ${en}.`,
      ],
      ["Ověřte jeho polohu.", "Verify its place."],
    );
  },
  footwayShut: (post: string, falls: number, needed: number): Statement =>
    state(
      [
        `závora ${post} uzavírá i chodník a začne se sklápět po ${formatNumber(falls)} s, ale chodec ji mine až po ${formatNumber(needed)} s.`,
        `boom ${post} closes the footway too and starts to fall after ${falls} s, but a pedestrian needs ${needed} s to pass it.`,
      ],
      [
        "Postavte ji mezi vozovku a chodník, nebo prodlužte předzváněcí dobu.",
        "Put it between the road and the footway, or lengthen the pre-ring time.",
      ],
    ),
  footwayOpen: (side: "left" | "right", toward: "low" | "high"): Statement =>
    state(
      [
        `${SIDES[side]} od trati neuzavírá žádná závora celý chodník na straně ${toward === "low" ? "nižších" : "vyšších"} km.`,
        `on the ${side} of the line no boom closes the whole footway toward ${toward}er km.`,
      ],
      [
        "Doplňte stožár se závorou a serves: chodník, nebo postavte silniční závoru až za chodník.",
        "Add a post with a boom and serves: footway, or put the road's boom beyond the footway.",
      ],
    ),
  footwayTooLong: (post: string, seconds: number, key: "tv" | "tz", limit: number): Statement =>
    state(
      [
        `chodec potřebuje od stožáru ${post} k opuštění přejezdu ${formatNumber(seconds)} s, ale ${key} je jen ${formatNumber(limit)} s.`,
        `from post ${post} a pedestrian needs ${seconds} s to clear the crossing, but ${key} is only ${limit} s.`,
      ],
      [
        `Postavte stožáry chodníku blíž ke koleji, nebo zadejte delší dobu ${key}.`,
        `Move the footway's posts nearer the track, or give a longer times.${key}.`,
      ],
    ),
  boomInDangerZone: (post: string, depth: number): Statement =>
    state(
      [
        `sklopené břevno závory ${post} zasahuje ${formatNumber(depth)} m do nebezpečného pásma.`,
        `when it is down, boom ${post} reaches ${depth} m into the danger zone.`,
      ],
      [
        "Postavte závoru dál od koleje, nebo natočte břevno rovnoběžně s kolejí.",
        "Move it farther from the track, or turn it parallel to the track.",
      ],
    ),
  postInDangerZone: (post: string, distance: number, reach: number): Statement =>
    state(
      [
        `stožár ${post} stojí ${formatNumber(distance)} m od osy koleje, tedy v nebezpečném pásmu, které sahá do ${formatNumber(reach)} m.`,
        `post ${post} stands ${distance} m from the track axis, inside the danger zone, which reaches ${reach} m.`,
      ],
      [
        "Údaj posts.distance se měří od osy krajní koleje, ne od kolejnice ani od hranice pásma.",
        "Its distance is taken from the outer track axis, not from the rail or the zone's edge.",
      ],
    ),
  postWithoutFootway: (post: string): Statement =>
    state(
      [
        `stožár ${post} slouží chodníku, ale na jeho straně silnice žádný není.`,
        `post ${post} serves a footway, but its side of the road has none.`,
      ],
      [
        "Opravte údaj roadSide u stožáru, nebo footways.toward u chodníku.",
        "Correct the post's roadSide or the footway's toward.",
      ],
    ),
  vehiclesLeftOut: (): Statement =>
    state(
      [
        "přejezd se počítá jen pro chodce, ale komunikace je popsána jako silnice.",
        "it is calculated for pedestrians only, but its road is described as one for vehicles.",
      ],
      ["Opravte users, nebo road.", "Correct users or road."],
      "výpočet uvažuje jen chodce, ačkoli komunikace slouží i vozidlům.",
    ),
};
