import { formatNumber } from "../../../czech/numbers.js";
import { listOf, plural } from "../../../czech/words.js";
import type { Statement, Text } from "../../diagnostic.js";
import type { Wording } from "../say.js";
import { state } from "../say.js";

const n = formatNumber;

const POST_FAULTS = {
  "no-light": () => ["není žádný výstražník pro silnici.", "there is no warning light for the road."],
  unwanted: () => [
    "stojí závora, ačkoli je přejezd bez závor.",
    "a post carries a boom, though the crossing has no barriers.",
  ],
  "no-entry": () => ["neuzavírá vjezd na přejezd žádná závora.", "no boom closes the way onto the crossing."],
  "no-exit": () => [
    "chybí závora za přejezdem, kterou postupné sklápění vyžaduje.",
    "there is no exit boom, which sequential lowering needs.",
  ],
  exit: () => [
    "uzavírá závora i výjezd z přejezdu, ačkoli má přejezd poloviční závory.",
    "a boom closes the way out too, though the barriers are half ones.",
  ],
  "single-lane": () => [
    "by poloviční závora uzavřela i výjezd, protože komunikace má jediný pruh.",
    "a half boom would close the way out too, since the road has a single lane.",
  ],
  "time-unknown": () => [
    "uzavírá závora před přejezdem i výjezd z něj a není známo, kdy se začne sklápět.",
    "an entry boom closes the way out too, and it is not known when it starts to fall.",
  ],
  "offset-unknown": () => [
    "může břevno zasahovat do výjezdu z přejezdu a sklopit se před vozidlem, protože není znám odstup stožáru od vozovky.",
    "a boom may reach into the way out and fall in front of a vehicle, since its post's offset is not given.",
  ],
  gap: (metres) => [
    `nechávají břevna ${n(metres)} m vozovky otevřených.`,
    `the booms leave ${metres} m of the road open.`,
  ],
} satisfies Record<string, (metres: number) => Wording>;

export type PostFault = keyof typeof POST_FAULTS;

/** What is wrong at the crossing itself. */
export const siteFaults = {
  detectorTooClose: (name: string, actual: number, least: number): Statement =>
    state(
      [
        `${name} leží ${n(actual)} m od okraje přejezdu, nejméně má být ${least} m.`,
        `${name} lies ${actual} m from the crossing's edge; the least is ${least} m.`,
      ],
      ["Posuňte jej dál od přejezdu.", "Move it away from the crossing."],
    ),
  batteryTooSmall: (capacity: number, required: number): Statement =>
    state(
      [
        `baterie má ${n(capacity)} Ah, potřeba je ${n(required)} Ah.`,
        `the battery has ${capacity} Ah but needs ${required} Ah.`,
      ],
      ["Zvolte větší baterii.", "Choose a larger battery."],
    ),
  categoryMismatch: (category: string, hasBarriers: boolean): Statement =>
    state(
      hasBarriers
        ? [
            `kategorie ${category} je bez závor, ale přejezd závory má.`,
            `category ${category} has no barriers, but the crossing does.`,
          ]
        : [
            `kategorie ${category} je se závorami, ale přejezd je nemá.`,
            `category ${category} has barriers, but the crossing has none.`,
          ],
      ["Opravte category, nebo barriers.", "Correct category or barriers."],
    ),
  sequentialMismatch: (): Statement =>
    state(
      ["sekvenční sklápění vyžaduje celé závory.", "sequential lowering needs full barriers."],
      ["Opravte sequential, nebo barriers.", "Correct sequential or barriers."],
    ),
  overrideLower: (key: string, given: number, rule: number, unit: string, symbol = key): Statement =>
    state(
      [
        `zadaná hodnota ${key} = ${n(given)} ${unit} je nižší než ${n(rule)} ${unit} podle pravidla.`,
        `the given ${key} = ${given} ${unit} is below the rule's ${rule} ${unit}.`,
      ],
      ["Ověřte ji.", "Verify it."],
      `výpočet uvažuje ${symbol} = ${n(given)} ${unit}, tedy méně než ${n(rule)} ${unit} podle výpočtového vztahu.`,
    ),
  unconfirmedRule: (keys: readonly string[]): Statement =>
    state(
      [
        `výpočet ${listOf(keys)} není doložen žádnou zveřejněnou dokumentací.`,
        `no published design confirms the rule for ${listOf(keys, "and")}.`,
      ],
      ["Ověřte jej podle ČSN 34 2650.", "Verify it against ČSN 34 2650."],
      // The calculation says it, once.
      "",
    ),
  blindSignalMissing: (): Statement =>
    state(
      [
        "přes přejezd vede chodník, ale zařízení nemá signalizaci pro nevidomé.",
        "a footway crosses, but the equipment has no sound signal for blind people.",
      ],
      [
        "Viz § 4 odst. 6 vyhlášky č. 177/1995 Sb. a pole equipment.blindSignal.",
        "See § 4(6) of vyhláška 177/1995 Sb. and the key equipment.blindSignal.",
      ],
    ),
  postsMismatch: (fault: PostFault, side: "left" | "right", metres = 0): Statement => {
    const [cs, en] = POST_FAULTS[fault](metres);
    return state(
      [`${side === "left" ? "vlevo" : "vpravo"} od trati ${cs}`, `on the ${side} of the line ${en}`],
      ["Opravte posts, nebo barriers.", "Correct posts or barriers."],
    );
  },
  caneStopWithoutBooms: (): Statement =>
    state(
      [
        "přejezd je bez závor, ale je popsána zarážka na břevnech.",
        "it has no barriers, but a cane stop on the booms is described.",
      ],
      ["Opravte equipment.caneStop, nebo barriers.", "Correct equipment.caneStop or barriers."],
      "zarážku pro slepeckou hůl nelze osadit, protože přejezd nemá závory.",
    ),
  dimensionDiffers: (key: string, typed: number, derived: number, used: number): Statement =>
    state(
      [
        `zadaná vzdálenost ${key} je ${n(typed)} m, z polohy stožárů vychází ${n(derived)} m. Počítá se s ${n(used)} m.`,
        `the given ${key} is ${typed} m, but the posts give ${derived} m. The calculation uses ${used} m.`,
      ],
      [`Opravte polohu stožárů, nebo ${key}.`, `Correct the posts' places or ${key}.`],
      `z polohy stožárů vychází ${key} = ${n(derived)} m namísto předpokládaných ${n(typed)} m; výpočet uvažuje ${n(used)} m.`,
    ),
  loadLacking: (kind: "light" | "boom", count: number): Statement => {
    const pieces =
      kind === "light"
        ? plural(count, "výstražník", "výstražníky", "výstražníků")
        : plural(count, "závoru", "závory", "závor");
    return state(
      [
        `stožáry nesou ${count} ${pieces}, ale baterie nemá odběr s tímto počtem.`,
        `the posts carry ${count} ${kind}${count === 1 ? "" : "s"}, but no load of the battery has that count.`,
      ],
      [
        "U příslušného odběru vyplňte místo pole loads.count pole per.",
        `Give that load per: ${kind} in place of its count.`,
      ],
      `výpočet baterie nezahrnuje odběr odpovídající počtu ${kind === "light" ? "výstražníků" : "závor"} (${count} ks).`,
    );
  },
  pedestriansIgnored: (): Statement =>
    state(
      [
        "přes přejezd vede chodník, ale předzváněcí doba s chodci nepočítá.",
        "a footway crosses, but the pre-ring time leaves pedestrians out.",
      ],
      ["V poli pedestrians zvolte „ano“.", "Write pedestrians: true."],
    ),
  pathWalkedWhole: (): Statement =>
    state(
      [
        "přechod je šikmý a chodci jdou po celé jeho šířce, ale výpočet počítá jen s její částí.",
        "the path is skew and pedestrians use its whole width, but the calculation allows for only a part of it.",
      ],
      ["Zadejte road.laneWidth rovné šířce přechodu.", "Give road.laneWidth the path's width."],
    ),
  belowOther: (key: string, value: number, other: string, least: number, unit: string): Statement =>
    state(
      [
        `zadaná hodnota ${key} = ${n(value)} ${unit} je menší než ${other} = ${n(least)} ${unit}.`,
        `the given ${key} = ${value} ${unit} is below ${other} = ${least} ${unit}.`,
      ],
      ["Ověřte ji.", "Verify it."],
      `hodnota ${key} = ${n(value)} ${unit} je menší než ${other} = ${n(least)} ${unit}.`,
    ),
  sightObstructed: (object: Text): Statement =>
    state(
      [`${object.cs} zasahuje do rozhledového trojúhelníku.`, `${object.en} stands in a sight triangle.`],
      ["Zvolte místo dál od koleje nebo od silnice.", "Choose a place farther from the track or the road."],
    ),
  tracksTooClose: (apart: number, least: number): Statement =>
    state(
      [
        `osy sousedních kolejí jsou ${n(apart)} m od sebe, ale podle § 11 vyhlášky č. 177/1995 Sb. mají být nejméně ${least} m.`,
        `neighbouring track axes are ${apart} m apart, but § 11 of vyhláška 177/1995 Sb. asks for at least ${least} m.`,
      ],
      ["Ověřte vzdálenost os krajních kolejí.", "Verify trackSpacing, which is between the outer tracks."],
    ),
  spacingMissing: (tracks: readonly string[]): Statement =>
    state(
      [
        `přes přejezd vedou koleje ${listOf(tracks)}, ale chybí jejich vzdálenost.`,
        `tracks ${listOf(tracks, "and")} cross the road, but their spacing is missing.`,
      ],
      [
        "Doplňte údaj trackSpacing, nebo vyplňte pole crossings.tracks.",
        "Add trackSpacing, or list the crossing's own tracks in tracks.",
      ],
      `osová vzdálenost kolejí ${listOf(tracks)} na přejezdu není určena.`,
    ),
  spacingTooSmall: (spacing: number, count: number, least: number): Statement =>
    state(
      [
        `osy krajních kolejí jsou ${n(spacing)} m od sebe, ale ${count} ${plural(count, "kolej potřebuje", "koleje potřebují", "kolejí potřebuje")} nejméně ${least} m.`,
        `the outer track axes are ${spacing} m apart, but ${count} tracks need at least ${least} m.`,
      ],
      [
        "Do trackSpacing patří vzdálenost krajních kolejí, nikoli sousedních.",
        "trackSpacing is between the outer tracks, not between neighbours.",
      ],
    ),
};
