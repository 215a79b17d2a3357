import { between, choice, type Field, flag, group, type Help, km, list, number, text, when } from "../fields.js";
import { BY_NAME, count, lineSide, metres, side, state } from "./common.js";

// What stands and runs at the crossing itself.

export function roadHalf(help: Help): Field<"low" | "high"> {
  return choice({ low: ["k nižším km", "nižší"], high: ["k vyšším km", "vyšší"] }, help);
}

const service = (help: Help): Field<"road" | "footway" | "side-road"> =>
  choice(
    { road: ["silnice", "vozovka"], footway: ["chodník", "stezka"], "side-road": ["vedlejší komunikace", "odbočka"] },
    help,
  );
const stateOf = ([cs, en]: Help): typeof state => ({
  ...state,
  description: state.description.replace("Stav prvku", cs),
  "x-en": en,
});
const roadSide = side([
  "Strana silnice z pohledu řidiče jedoucího k přejezdu",
  "Side of the road, for an approaching driver",
]);
const sideRoad = when(
  "sideRoads",
  text(["Název vedlejší komunikace, je-li jich více", "Its side road, where there are several"], 60),
);

const postPlace = {
  name: text(["Označení, např. A nebo D1/D2", "Name, such as A or D1/D2"], 20),
  side: lineSide,
  roadSide,
};
const postParts = {
  serves: service(["Komu slouží", "What it serves; default the road. Its boom points at that"]),
  lights: count(["Počet výstražníků na stožáru", "Warning lights on it; default as many as `faces`, or 1"], 0),
  boom: when("barriers", flag(["Nese závoru", "It carries a boom; default no"])),
  boomLength: when("boom", metres(20, ["Délka břevna", "Length of the boom"], 0.5)),
  distance: metres(60, ["Kolmá vzdálenost od osy krajní koleje", "Square distance from the outer track axis"], 1),
  offset: metres(30, ["Vzdálenost od okraje vozovky", "Distance from the road's edge"]),
};

export const posts = list(
  group(
    ["Stožáry výstražníků a závor", "Posts of warning lights and booms. Without them the usual set is drawn"],
    postPlace,
    {
      ...postParts,
      sideRoad,
      faces: list(service(["Kam míří jednotlivé výstražníky", "What each light faces; default what the post serves"]), {
        maxItems: 6,
      }),
      turn: list(
        number("°", between(-180, 180), [
          "Natočení jednotlivých výstražníků od osy komunikace, proti směru hodin",
          "How far each light is turned from the axis of what it faces, anticlockwise",
        ]),
        { maxItems: 6 },
      ),
      beam: when("lights", number("°", between(1, 120), ["Vyzařovací úhel světel", "Full angle of the lights' beam"])),
      state,
      lightState: when(
        "lights",
        stateOf(["Stav výstražníků, liší-li se od stavu stožáru", "Of its lights, where not the post's"]),
      ),
      boomState: when(
        "boom",
        stateOf(["Stav závory, liší-li se od stavu stožáru", "Of its boom, where not the post's"]),
      ),
    },
  ),
  { ...BY_NAME, maxItems: 16 },
);

export const presentPosts = list(
  group(
    [
      "Dnešní stožáry",
      "The posts of today. Compared by name with `posts`, they tell what is moved, replaced and removed",
    ],
    postPlace,
    postParts,
  ),
  { ...BY_NAME, maxItems: 16 },
);

export const footways = list(
  group(
    ["Chodníky a stezky podél silnice", "Footways and cycle paths beside the road. They move the crossing's edge"],
    {
      toward: roadHalf(["Strana silnice", "Side of the road; toward lower or higher km"]),
      width: metres(20, ["Šířka", "Width"], 0.5),
    },
    {
      gap: metres(30, ["Odstup od okraje vozovky; výchozí 0", "Gap from the road's edge; default 0"]),
      kind: choice({ footway: ["chodník"], "cycle-path": ["cyklostezka"], shared: ["společná stezka", "stezka"] }, [
        "Druh",
        "Kind; default a footway",
      ]),
      state,
    },
  ),
  { key: [["toward", "kind"]], maxItems: 4 },
);

export const sideRoads = list(
  group(
    ["Vedlejší komunikace, které ústí u přejezdu", "Side roads that join near the crossing"],
    {
      name: text(["Název", "Name"], 60),
      side: lineSide,
      toward: roadHalf(["Kam ze silnice odbočuje", "Which way it leaves the road; toward lower or higher km"]),
      distance: metres(
        60,
        ["Osa v místě napojení od osy krajní koleje", "Its axis at the mouth, from the outer track axis"],
        4,
      ),
      width: metres(20, ["Šířka", "Width"], 1),
    },
    {
      angle: number("°", between(0, 60), [
        "Odklon od trati; výchozí 0",
        "How far it turns away from the line; default 0",
      ]),
    },
  ),
  { ...BY_NAME, maxItems: 4 },
);

export const obstacles = list(
  group(
    ["Překážky v rozhledu", "Obstacles to sight. A removed one is to be cleared"],
    {
      name: text(["Název", "Name"], 60),
      km: km(["Poloha středu", "Position of its centre"]),
      side: lineSide,
      distance: metres(100, ["Vzdálenost středu od osy krajní koleje", "Its centre from the outer track axis"], 1),
    },
    {
      length: metres(200, ["Rozměr podél koleje", "Size along the track"], 0.1),
      width: metres(100, ["Rozměr napříč", "Size across"], 0.1),
      state,
    },
  ),
  { ...BY_NAME, maxItems: 24 },
);

export const signs = list(
  group(
    ["Dopravní značky u přejezdu; nahradí návrh", "The crossing's road signs, in place of those proposed"],
    { code: text(["Číslo značky, např. A 29", "Its number, such as A 29"], 30), side: lineSide },
    { distance: metres(1000, ["Vzdálenost před přejezdem", "Distance ahead of the crossing"]), sideRoad, state },
  ),
  { maxItems: 40 },
);
