import { useEffect, useRef, useState } from "preact/hooks";
import { problemsIn } from "./api.js";

/** Milliseconds of no typing after which slower views follow, so that they never hold up the margins. */
const PAUSE_MS = 350;

interface Fetched<T> {
  readonly value?: T;
  readonly problem?: string;
}

/** Something fetched at once for each new `subject`, and again after a pause whenever `version` changes. */
export function useFetched<T>(fetch: () => Promise<T> | undefined, version: string, subject?: unknown): Fetched<T> {
  const [fetched, setFetched] = useState<Fetched<T>>({});
  const asked = useRef<{ readonly subject: unknown }>(null);
  useEffect(() => {
    let isWanted = true;
    const isNew = !asked.current || asked.current.subject !== subject;
    asked.current = { subject };
    const timer = setTimeout(
      () =>
        fetch()?.then(
          (value) => isWanted && setFetched({ value }),
          (thrown) =>
            isWanted &&
            setFetched(({ value }) => ({ value: isNew ? undefined : value, problem: problemsIn(thrown)[0]?.message })),
        ),
      isNew ? 0 : PAUSE_MS,
    );
    return () => {
      isWanted = false;
      clearTimeout(timer);
    };
  }, [version, subject]);
  return fetched;
}
