import { formatNumber } from "../../../czech/numbers.js";
import { listOf } from "../../../czech/words.js";
import type { Statement } from "../../diagnostic.js";
import type { Wording } from "../say.js";
import { state } from "../say.js";

const DOUBTS = {
  "no-branch": (name) => [`Z výhybky ${name} neodbočuje žádná kolej.`, `Turnout ${name} has no branch.`],
  "several-branches": (name, others) => [
    `Na výhybce ${name} končí více kolejí (${others}).`,
    `Several tracks end at turnout ${name} (${others}).`,
  ],
  "off-track": (name, others) => [
    `Kolej ${others} výhybkou ${name} neprochází.`,
    `Track ${others} does not run through turnout ${name}.`,
  ],
  "no-length": (name) => [`Kolej ${name} nemá žádnou délku.`, `Track ${name} has no length.`],
  "removed-turnout": (name, others) => [
    `Kolej ${name} končí na rušené výhybce ${others}.`,
    `Track ${name} ends at the removed turnout ${others}.`,
  ],
  crosses: (name, others) => [
    `Kolej ${name} by cestou ke své výhybce křížila kolej ${others}.`,
    `Track ${name} would cross track ${others} on the way to its turnout.`,
  ],
  "no-way-in": (name, others) => [
    `Vlaky z koleje ${name} se na trať dostanou jen po koleji, která slouží posunu (${others}), a nejsou proto posouzeny.`,
    `Trains from track ${name} reach the line only over a track for shunting (${others}), so they are not judged.`,
  ],
} satisfies Record<string, (name: string, others: string) => Wording>;

const CORRECT_LAYOUT: Wording = [
  "Opravte tabulku turnouts nebo sidings; do té doby se počítá s každým možným výkladem.",
  "Correct turnouts or sidings; until then every reading counts as possible.",
];

/** What is wrong with the tracks, or with the paths over them. */
export const layoutFaults = {
  layoutUnclear: (kind: keyof typeof DOUBTS, name: string, others: readonly string[]): Statement =>
    state(DOUBTS[kind](name, others.join(", ")), CORRECT_LAYOUT),
  offTrack: (name: string, km: string, track: string, called = name): Statement =>
    state(
      [
        `${name} leží v km ${km}, kde kolej ${track} nevede.`,
        `${name} lies at km ${km}, where track ${track} does not run.`,
      ],
      [
        "Opravte polohu nebo kolej; vede-li volný konec koleje dál, doplňte údaj leadsTo.",
        "Correct the km or the track; if an open end runs on, give it leadsTo.",
      ],
      `${called} leží v km ${km}, kde kolej ${track} nevede.`,
    ),
  beyondEnd: (what: "start" | "signal", km: string, track: string): Statement =>
    state(
      [
        `${what === "start" ? "začátek úseku" : "návěstidlo"} leží v km ${km}, kam kolej ${track} nesahá.`,
        `its ${what} lies at km ${km}, which track ${track} does not reach.`,
      ],
      [
        "Vede-li kolej dál, opravte její konec nebo doplňte údaj leadsTo; jinak musí vlaky zadržet návěstidlo zkráceného úseku.",
        "If the track runs on, correct its end or give it leadsTo; otherwise the signal of a shortened approach must hold its trains.",
      ],
    ),
  contraflow: (way: number, dp: number): Statement =>
    state(
      [
        `vozidlo, které při uzavřeném pruhu jede vlevo, ujede přes přejezd ${formatNumber(way)} m, ale výpočet počítá s dp = ${formatNumber(dp)} m.`,
        `a vehicle that keeps left past the closed lane has ${way} m to cross, but the calculation uses dp = ${dp} m.`,
      ],
      ["Uveďte pro tento stav delší dimensions.dp.", "Give this stage a longer dimensions.dp."],
    ),
  contraflowShutIn: (): Statement =>
    state(
      [
        "vozidlu, které při uzavřeném pruhu jede vlevo, se při postupném sklápění zavře dříve závora za přejezdem.",
        "with sequential lowering, a vehicle that keeps left past the closed lane has the boom beyond the crossing close first.",
      ],
      ["Uveďte pro tento stav sequential: ne.", "Give this stage sequential: false."],
    ),
  onSeveralTracks: (name: string, tracks: readonly string[]): Statement =>
    state(
      [
        `${name} by podle jízdních cest ležel zároveň v kolejích ${listOf(tracks)}.`,
        `By the routes that name it, ${name} would lie on tracks ${listOf(tracks, "and")} at once.`,
      ],
      ["Uveďte jeho kolej v poli approaches.track.", "State its track with the key track."],
      `prvek ${name} nemůže ležet zároveň v kolejích ${listOf(tracks)}; jeho kolej je třeba určit.`,
    ),
  restsOnTemporary: (name: string): Statement =>
    state(
      [
        `trvalé zařízení závisí na provizorním prvku ${name}, který bude po stavbě odstraněn.`,
        `it stays, but depends on the temporary ${name}, which is taken down after the works.`,
      ],
      [
        "Opravte stav prvku, nebo jej uveďte jen v provizorním stavu.",
        "Correct its state, or state it only in a stage.",
      ],
    ),
  endsInRoad: (track: string, km: string): Statement =>
    state(
      [
        `kolej ${track} končí v km ${km}, tedy ve vozovce nebo v chodníku, ale mezi kolejemi přejezdu není.`,
        `track ${track} ends at km ${km}, within the road or a footway, but is not among its tracks.`,
      ],
      [
        "Opravte konec koleje: buď přejezdem prochází, nebo končí před ním.",
        "Correct its end: either it runs over the crossing, or it ends short of it.",
      ],
    ),
  tracksOutOfOrder: (expected: readonly string[]): Statement =>
    state(
      [
        `koleje přejezdu neodpovídají kolejišti, podle kterého jdou zleva doprava takto: ${expected.join(", ")}.`,
        `its tracks do not match the layout, by which they are, from left to right, ${expected.join(", ")}.`,
      ],
      ["Opravte údaj crossings.tracks, nebo tabulku sidings.", "Correct tracks or sidings."],
      `pořadí kolejí na přejezdu neodpovídá kolejišti, v němž leží zleva doprava takto: ${expected.join(", ")}.`,
    ),
};
