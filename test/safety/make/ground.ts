import { chainage } from "../world/chainage.js";
import { routesOf } from "../world/equipment.js";
import { sameRoute, statesOf } from "../world/states.js";
import { layoutOf } from "../world/tracks.js";

/** The generator looks at the final state of its own project with the simulation's eyes. */
export function groundOf(project) {
  const [state] = statesOf({ ...project, stages: [] });
  const layout = layoutOf(state);
  const own = (crossing) => project.crossings.find(({ id }) => id === crossing.id);
  return {
    ...layout,
    entries: state.crossings.flatMap((crossing) =>
      layout.entriesOf(crossing).map((entry) => ({ ...entry, crossing: own(crossing) })),
    ),
    /** Each approach as the project's own object, so that it can be changed. */
    routes: (): any[] =>
      state.crossings.flatMap((crossing) =>
        routesOf(layout, crossing).map((named) => ({
          ...named,
          crossing: own(crossing),
          approach: own(crossing).approaches.find((each) => sameRoute(each, named.name)),
          kmAt: (distance: number) => layout.km(named.entry.edge + named.entry.outward * distance),
        })),
      ),
  };
}

export const kmOf = (project, metres: number) => chainage(project.line).km(metres);
export const metresOf = (project, km: string) => chainage(project.line).metres(km);
export const placeOf = (project, crossing = project.crossings[0]) =>
  metresOf(project, crossing.actualKm ?? crossing.km);

export function add(owner, key: string, item) {
  owner[key] = [...(owner[key] ?? []), item];
  return item;
}

/** A name that nothing in the project has yet. */
export function fresh(project, prefix: string): string {
  const text = JSON.stringify(project);
  let number = 1;
  while (text.includes(`"${prefix}${number}"`)) number++;
  return `${prefix}${number}`;
}
