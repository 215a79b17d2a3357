/** The stretches of track, in metres along the line, on which some section notices a train. */
export function watchedStretches(state, layout, { detectors }) {
  const stretches = state.sections.flatMap((section) => {
    const ends = (section.ends ?? [section.from, section.to]).map((end) => {
      const detector = detectors.find(({ name }) => name === end);
      const tracks = detector?.track ? [detector.track] : section.track ? [section.track] : detector?.tracks;
      // A section that is written past the turnout where its track ends reaches as far as that.
      const { low, high } = layout.tracks.find(({ name }) => name === tracks?.[0]) ?? {};
      const at = Math.max(layout.metres(detector?.km ?? end), low?.onto ? low.at : -Infinity);
      return { at: Math.min(at, high?.onto ? high.at : Infinity), tracks: tracks ?? state.line.tracks };
    });
    const between = (low, high) =>
      layout.tracks
        .filter(({ name }) => low.tracks.includes(name))
        .flatMap((track) => layout.pathsFrom(track, low.at, 1, { edge: 0 }))
        .filter(({ legs }) =>
          legs.some(({ track, near, far }) => high.tracks.includes(track.name) && near <= high.at && high.at <= far),
        )
        .map(({ legs }) => legs.filter(({ near }) => near < high.at))
        .sort((a, b) => a.length - b.length)
        .filter((legs, _, [shortest]) => legs.length === shortest.length)
        .flat()
        .map(({ track, near, far }) => ({ track, from: near, to: Math.min(far, high.at) }));
    return ends.flatMap((low) => ends.filter(({ at }) => at > low.at).flatMap((high) => between(low, high)));
  });
  // A crossover is as short as its two turnouts, and belongs to the sections that they lie in.
  const isWatched = ({ onto, at }) =>
    stretches.some(({ track, from, to }) => track.name === onto && from <= at && at <= to);
  const crossovers = layout.tracks.filter(
    ({ isSiding, side, low, high }) => isSiding && !side && [low, high].some(isWatched),
  );
  return [...stretches, ...crossovers.map((track) => ({ track, from: track.low.at, to: track.high.at }))];
}

/** The metres of a path, within `reach` of the crossing, on which a train shows in no section. */
export function unwatched(stretches: any[], { edge, outward }, { legs }, reach: number): number {
  let blind = 0;
  for (const { track, near, far } of legs) {
    const watched = stretches
      .filter((each) => each.track === track)
      .map(({ from, to }) => [from, to].map((at) => (at - edge) * outward).sort((a, b) => a - b))
      .sort((a, b) => a[0] - b[0]);
    const end = Math.min(far, reach);
    let at = Math.max(near, 0);
    for (const [from, to] of [...watched, [end, end]]) {
      blind += Math.max(0, Math.min(from, end) - at);
      at = Math.max(at, to);
    }
  }
  return blind;
}
