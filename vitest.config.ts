import { defineConfig } from "vitest/config";

const limits = { testTimeout: 120_000, hookTimeout: 300_000 };
/** Suites that need more than Node: a browser, office programs, validators, wine, or the package registry. */
const external = ["browser", "editor", "editor-portable", "office", "validators", "readers", "platforms", "install"];

export default defineConfig({
  test: {
    globalSetup: "test/support/bundle.ts",
    maxWorkers: "100%",
    projects: [
      {
        test: {
          name: "unit",
          include: ["test/**/*.test.ts"],
          exclude: ["test/external/**", "test/cli/**"],
          isolate: false,
          ...limits,
        },
      },
      { test: { name: "cli", include: ["test/cli/*.test.ts"], isolate: false, ...limits } },
      ...external.map((name) => ({ test: { name, include: [`test/external/${name}.test.ts`], ...limits } })),
    ],
  },
});
