/** Km as a file writes them, and true metres along the line, by counting hectometres and stepping over jumps. */
export function chainage(line, { inExcess = false } = {}) {
  const irregular: { post: number; length: number }[] = (line.hectometres ?? []).map(({ km, length }) => ({
    post: Math.round(Number(km) * 10),
    length,
  }));
  const lengthOf = (post: number) => irregular.find((each) => each.post === post)?.length ?? 100;
  const postAt = (post: number) =>
    irregular.reduce((sum, each) => sum + (each.post < post ? each.length - 100 : 0), post * 100);

  function counted(km: string | number): number {
    const [named, plus] = String(km).split("+").map(Number);
    const holdsIt = ({ post, length }) => named * 1000 - post * 100 > 99.999 && named * 1000 - post * 100 < length;
    const long = inExcess && plus === undefined ? irregular.find(holdsIt) : undefined;
    const post = long?.post ?? Math.floor(named * 10 + 1e-9);
    return Math.round((postAt(post) + named * 1000 - post * 100 + (plus ?? 0)) * 1000) / 1000;
  }

  const jumps: { from: number; to: number }[] = (line.jumps ?? [])
    .map(({ from, to }) => ({ from: counted(from), to: counted(to) }))
    .sort((a, b) => a.from - b.from);

  /** The last hectometre post before a place, and the whole metres from it. */
  function postBefore(metres: number) {
    let rest = jumps.reduce((at, { from, to }) => (at > from ? at + to - from : at), Math.round(metres));
    let post = 0;
    while (rest >= lengthOf(post)) rest -= lengthOf(post++);
    return { post, rest };
  }

  return {
    metres(km: string | number): number {
      const at = counted(km);
      return jumps.reduce((sum, { from, to }) => (at >= to ? sum - (to - from) : sum), at);
    },
    /** With irregular hectometres it is post plus metres, which has one meaning. */
    km(metres: number): string {
      const { post, rest } = postBefore(metres);
      return irregular.length > 0 ? `${(post / 10).toFixed(1)}+${rest}` : (post / 10 + rest / 1000).toFixed(3);
    },
  };
}
