import type { CrossingResult, StateResults } from "../../../railway/calc/results.js";
import { GEOMETRY } from "../../../railway/formula/definitions.js";
import { quantitiesOf } from "../../../railway/formula/values.js";
import { categoryHas } from "../../../railway/model/crossing.js";
import { BARRIER_NAMES } from "../../../railway/model/terms.js";
import type { View } from "../engine/values.js";
import { approachView, ownWorking, routeConditions, routeGroups } from "./approach.js";
import { departureViews } from "./departures.js";
import { siteView } from "./site.js";
import { supplyView } from "./supply.js";
import { crossingWorksView } from "./works.js";

const ROAD_CLASSES = {
  first: "silnice I. třídy",
  second: "silnice II. třídy",
  third: "silnice III. třídy",
  local: "místní komunikace",
  access: "účelová komunikace",
};

export function crossingView({ railway }: StateResults, result: CrossingResult): View {
  const { crossing, values, governedBy, batteryLoads, approaches } = result;
  const { category, site } = crossing;
  const { road } = crossing.facts;
  const roadClassName = road.class && ROAD_CLASSES[road.class];
  const all = [values, ...approaches.map((each) => each.values)].flatMap(quantitiesOf);
  const views = approaches.map((each) => approachView(railway.line, crossing, each));
  // What the pre-ring time lacks is not yet known; any other dimension that is absent does not apply.
  const lacksPreRing = crossing.barriers !== "none" && !values.tz;
  return {
    ...crossing.facts,
    closedLane: site.closedLane,
    lacksPreRing,
    hasDelays: approaches.some(({ approach }) => approach.delay),
    routeConditions: routeConditions(views),
    routeGroups: routeGroups(approaches.map(ownWorking), views),
    departures: departureViews(railway.line, result),
    hasInstantDeparture: result.departures.some((each) => each.values.tns.value === 0),
    isManual: crossing.isManual,
    name: crossing.name,
    title: crossing.title,
    stage: railway.stage?.name,
    station: railway.stations.find(
      ({ low, high }) => low <= crossing.centre.position && crossing.centre.position <= high,
    )?.name,
    roadClassName,
    // A name that only repeats the class says nothing.
    roadName: road.name?.replaceAll("\u00a0", " ") === roadClassName ? undefined : road.name,
    realKm: crossing.centre.km,
    isDisplaced: crossing.centre.km !== crossing.km,
    barriersName: BARRIER_NAMES[crossing.barriers],
    isSequential: crossing.isSequential,
    meaning: {
      level: category.charAt(0),
      whiteLight: categoryHas(crossing, "B"),
      toDriver: categoryHas(crossing, "L"),
      toOperator: categoryHas(crossing, "I"),
    },
    ...siteView(site),
    ...crossingWorksView(railway, crossing),
    ...supplyView(railway, crossing),
    values,
    geometry: GEOMETRY.map((key) => ({
      key,
      quantity: values[key],
      unknown: lacksPreRing && ["d9", "d10", "d11", "dz"].includes(key),
    })),
    signalReaction: approaches.find((each) => each.values.trp)?.values.trp,
    governedBy,
    batteryLoads,
    givenValues: quantitiesOf(values).flatMap(([, quantity]) =>
      quantity.replaces && !quantity.source ? [quantity] : [],
    ),
    officeValues: crossing.formulas.flatMap(({ isGiven, quantity }) => (isGiven ? [] : (quantity ?? []))),
    inferredValues: all.flatMap(([, quantity]) => (quantity.evidence === "inferred" ? [quantity] : [])),
    approaches: views,
  };
}
