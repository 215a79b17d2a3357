/**
 * The road as an approaching driver sees it: x to the right of its axis, y ahead, from the middle of the tracks.
 * Nothing here uses the standard's d1 to d11; lengths come from where lines meet.
 */
const radians = (degrees: number) => (degrees * Math.PI) / 180;

/** y on the line that runs parallel to the tracks, `across` metres beyond their middle. */
const yAt = ({ angle }, across: number, x: number) =>
  (across - x * Math.cos(radians(angle))) / Math.sin(radians(angle));

/** Where the outer borders of the road and its footways cut a track, in metres toward higher km from the crossing's own km. */
export function bordersOn(crossing, index: number, count: number): number[] {
  const left = count > 1 ? crossing.trackSpacing * (0.5 - index / (count - 1)) : 0;
  const alpha = radians(crossing.angle);
  const reach = (half: string) =>
    crossing.road.width / 2 +
    Math.max(
      0,
      ...(crossing.footways ?? []).filter(({ toward }) => toward === half).map(({ gap, width }) => gap + width),
    );
  return [-reach("low"), reach("high")].map((x) => x * Math.sin(alpha) - yAt(crossing, left, x) * Math.cos(alpha));
}

function surveyed(crossing, side: string) {
  const outer = (crossing.trackSpacing ?? 0) / 2;
  return crossing.posts.map((post) => {
    const near = post.side === side;
    const x = (near === (post.roadSide === "right") ? 1 : -1) * (crossing.road.width / 2 + post.offset);
    return { ...post, near, x, y: yAt(crossing, (near ? -1 : 1) * (outer + post.distance), x) };
  });
}

/** Typed lengths stand for posts right on the lane's outer edge. */
function typed(crossing, zone: number) {
  const { d2, d3, d9 } = crossing.dimensions;
  const x = crossing.road.width / 2;
  return [
    { near: true, lights: 1, x, y: yAt(crossing, -zone, x) - d2 },
    { near: true, boom: d9 !== undefined, x, y: yAt(crossing, -zone, x) - d9 },
    { near: false, boom: d3 !== undefined, x, y: yAt(crossing, zone, x) + d3 },
  ];
}

/** How far a road user's front is from the entry boom, and from safety, when it is too late to stop. */
export function wayFrom(crossing, side: string) {
  const zone = (crossing.trackSpacing ?? 0) / 2 + 2.5;
  const posts = crossing.posts ? surveyed(crossing, side) : typed(crossing, zone);
  const ownLaneClosed = crossing.posts && crossing.closedLane === (side === "right" ? "high" : "low");
  const edge = ((ownLaneClosed ? -1 : 1) * crossing.road.width) / 2;
  const lane = [edge, 0];
  const booms = (near: boolean, xs: number[]) => {
    const isEntry = near !== Boolean(ownLaneClosed);
    const angle = crossing.boomAngles?.[isEntry ? "entry" : "exit"] ?? crossing.angle;
    return posts
      .filter((post) => post.boom && post.near === near && post.x * edge > 0)
      .flatMap((post) => xs.map((x) => post.y + (post.x - x) / Math.tan(radians(angle))));
  };
  const { d7 = 1, d8 = 1 } = crossing.dimensions;
  const lights = posts.filter((post) => post.near && post.lights).map(({ y }) => y - d7);
  const start = Math.min(...lights, ...booms(true, lane)) - d8;
  const beyond = crossing.barriers === "full" ? booms(false, lane) : lane.map((x) => yAt(crossing, zone, x));
  return { toEntry: Math.max(start, ...booms(true, [edge])) - start, toSafety: Math.max(...beyond) - start };
}
