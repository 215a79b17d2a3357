import { format } from "node:util";

// Stands in for vitest in the mutants' bundle: it only lists the tests, so that they can be run one at a time.

export { expect } from "vitest";

type Listed = { name: string; run: () => unknown };
/** It would take as long as all the others together. */
const SLOW = /mangled project/;
let [tests, hooks]: Listed[][] = [[], []];

const withEach = (declare: (name: string, body: () => unknown) => unknown) =>
  Object.assign(declare, {
    each: (cases: unknown[]) => (name: string, body: (...values: unknown[]) => unknown) => {
      const areRows = cases.every(Array.isArray);
      for (const row of cases.map((each) => (areRows ? (each as unknown[]) : [each])))
        declare(format(name, row[0]), () => body(...row));
    },
  });

export const test = withEach((name, run) => SLOW.test(name) || tests.push({ name, run }));
export const describe = withEach((_, body) => body());
export const beforeAll = (run: () => unknown) => hooks.push({ name: "beforeAll", run });

/** The tests that loading a file declares. Those that share a hook can only run together. */
export async function collect(load: () => Promise<unknown>): Promise<Listed[]> {
  [tests, hooks] = [[], []];
  await load();
  if (hooks.length === 0) return tests;
  const steps = [...hooks, ...tests];
  const run = async () => {
    for (const step of steps) await step.run();
  };
  return [{ name: tests[0].name, run }];
}
