import { formatNumber } from "../../czech/numbers.js";
import type { Message, Statement } from "../diagnostic.js";
import { didYouMean, say, short, state } from "./say.js";

const n = formatNumber;

/** Why the stated cables, or the codes of the bill, are refused. */
export const cableMessages = {
  ambiguousEnd: (typed: string): Message =>
    say(
      "cable-end",
      [
        `Označení „${typed}“ nese více prvků, takže neurčuje konec kabelu.`,
        `Several objects are called "${typed}", so it does not say where the cable ends.`,
      ],
      ["Jeden z nich přejmenujte.", "Rename one of them."],
    ),
  sameEnds: (cable: string): Message =>
    say("cable-end", [`Kabel ${cable} končí tam, kde začíná.`, `Cable ${cable} ends where it starts.`]),
  removedEnd: (cable: string, end: string): Message =>
    say(
      "cable-end",
      [`Nový kabel ${cable} vede k rušenému prvku ${end}.`, `The new cable ${cable} runs to ${end}, which is removed.`],
      ["Změňte jeho konec, nebo jeho stav.", "Change its end, or its state."],
    ),
  unknownItem: (typed: string, meant: string | undefined, known: readonly string[]): Message =>
    say(
      "unknown-item",
      [`Soupis prací nezná druh položky „${short(typed)}“.`, `The bill has no kind of item "${short(typed)}".`],
      didYouMean(meant, known),
    ),
};

export const cableFaults = {
  unreached: (end: string, km: string): Statement =>
    state(
      [
        `k místu ${end} (km ${km}) nevede žádná kabelová trasa, takže délka kabelu zůstane nevyplněna.`,
        `no cable route reaches ${end} (km ${km}), so the cable's length is left blank.`,
      ],
      [
        "Prodlužte trasu v tabulce cableRoutes, nebo kabelu v tabulce cables zadejte délku.",
        "Extend a route in cableRoutes, or give the cable a length in cables.",
      ],
    ),
  gap: (from: string, to: string, span: string): Statement =>
    state(
      [
        `mezi ${from} a ${to} chybí kabelová trasa v ${span}, takže délka kabelu zůstane nevyplněna.`,
        `between ${from} and ${to} there is no cable route at ${span}, so the cable's length is left blank.`,
      ],
      ["Doplňte trasu v cableRoutes.", "Add a route in cableRoutes."],
    ),
  houseUnplaced: (cables: readonly string[]): Statement =>
    state(
      [
        `domek nemá úplnou polohu, takže zůstanou nevyplněny délky kabelů ${cables.join(", ")}.`,
        `the house is not fully placed, so the lengths of ${cables.join(", ")} are left blank.`,
      ],
      ["Doplňte house.km, house.side a house.distance.", "Give house.km, house.side and house.distance."],
    ),
  noCable: (key: string, purpose: string): Statement =>
    state(
      [
        `prvek nemá kabel (${purpose}), který proto chybí ve výkresech i v soupisu.`,
        `it has no ${key} cable, so the drawings and the bill lack it.`,
      ],
      [
        `Vyplňte cableTypes.${key}, nebo kabel uveďte v části cables.`,
        `Give cableTypes.${key}, or state its cable in cables.`,
      ],
      `kabel k tomuto prvku (${purpose}) není navržen.`,
    ),
  unfed: (start: string, end: string): Statement =>
    state(
      [
        `kabel začíná v ${start}, kam z domku žádný kabel nevede, takže prvek ${end} nepřipojuje.`,
        `it starts at ${start}, which no cable joins to a house, so it does not feed ${end}.`,
      ],
      [
        "Doplňte kabel z domku do tohoto místa; je-li už položen, zvolte mu stav „stávající“.",
        "State the cable from the house to that place, as existing if it is there today.",
      ],
      `kabel nepřipojuje prvek ${end}, protože k jeho začátku (${start}) nevede kabel z reléového domku.`,
    ),
  routeNearTrack: (distance: number): Statement =>
    state(
      [
        `kabelová trasa vede jen ${n(distance)} m od osy koleje a projekt neuvádí, jaký odstup je dovolen.`,
        `the cable route runs only ${distance} m from the track axis, and the project does not say how near it may.`,
      ],
      [
        "Posuňte ji dál od koleje, nebo zadejte údaj report.cabling.trackDistance.",
        "Move it away from the track, or give report.cabling.trackDistance.",
      ],
      `kabelová trasa vede jen ${n(distance)} m od osy koleje; přípustnost tohoto odstupu je třeba ověřit.`,
    ),
  givenShort: (given: number, way: number): Statement =>
    state(
      [
        `zadaná délka ${n(given)} m je menší než jeho trasa, která měří ${n(way)} m bez rezerv.`,
        `the given length of ${given} m is less than its way, which is ${way} m without reserves.`,
      ],
      ["Délku opravte, nebo ji vynechte.", "Correct the length, or leave it out."],
      `navržená délka kabelu ${n(given)} m je menší než délka jeho trasy, která bez rezerv činí ${n(way)} m.`,
    ),
  routeTooClose: (distance: number, least: number, key: string): Statement =>
    state(
      [
        `kabelová trasa vede ${n(distance)} m od osy koleje, ale údaj ${key} žádá nejméně ${n(least)} m.`,
        `the cable route runs ${distance} m from the track axis, but ${key} asks for at least ${least} m.`,
      ],
      [
        "Posuňte ji dál od koleje; leží-li celá v dopravně, zvolte v poli inStation „ano“.",
        "Move it away from the track; if all of it lies in a station, say inStation.",
      ],
      `kabelová trasa vede ${n(distance)} m od osy koleje, požadováno je nejméně ${n(least)} m.`,
    ),
  noWayPast: (route: string): Statement =>
    state(
      [
        `leží na kabelové trase ${route}, ale projekt neříká, jak jej trasa překoná.`,
        `it lies on the cable route ${route}, but the project does not say how the route passes it.`,
      ],
      ["Doplňte u něj údaj cableRoute.", "Give it a cableRoute."],
      `způsob, jakým objekt překoná kabelová trasa ${route}, není určen.`,
    ),
  unused: (key: string): Statement =>
    state(
      [
        `Údaj ${key} nemá vliv, protože projekt nepokládá žádný kabel.`,
        `${key} has no effect, since the project lays no cable.`,
      ],
      ["Kabel dostanou jen prvky se stavem „nový“.", "Only objects whose state is new get a cable."],
    ),
};
