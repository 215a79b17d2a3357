import { format } from "node:util";

// Stands in for vitest in the mutants' bundle: it only lists the tests, so that they can be run one at a time.

export { expect } from "vitest";

const tests: { name: string; run: () => unknown }[] = (globalThis.tests = []);
/** It would take as long as all the others together. */
const SLOW = /mangled project/;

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
