/** Km as a file writes them, and true metres along the line, by counting hectometres one at a time. */
export function chainage(line) {
  const lengths = new Map<number, number>(
    (line.hectometres ?? []).map(({ km, length }) => [Math.round(km * 10), length]),
  );
  const lengthOf = (post: number) => lengths.get(post) ?? 100;
  return {
    metres(km: string | number): number {
      const [named, plus = 0] = String(km).replace(",", ".").split("+").map(Number);
      const last = Math.floor(named * 10 + 1e-9);
      let metres = named * 1000 - last * 100 + plus;
      for (let post = 0; post < last; post++) metres += lengthOf(post);
      return Math.round(metres * 1000) / 1000;
    },
    km(metres: number): string {
      let [post, rest] = [0, Math.round(metres)];
      while (rest >= lengthOf(post)) rest -= lengthOf(post++);
      return lengths.size ? `${(post / 10).toFixed(1)}+${rest}` : (post / 10 + rest / 1000).toFixed(3);
    },
  };
}
