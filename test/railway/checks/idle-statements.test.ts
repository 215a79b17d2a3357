import { describe, expect, test } from "vitest";
import { found, plainWith } from "../../support/findings.js";
import { result } from "../../support/project.js";
import { cabled } from "../model/cables/support.js";
import { fourPosts } from "../model/site/support.js";

const pathsOf = (project, code) => found(project, code).map(({ path }) => path);

describe("a stage that changes one approach twice", () => {
  const staged = (...approaches) => plainWith({ stages: [{ name: "S", crossings: [{ crossing: "P1", approaches }] }] });
  const [moved, delayed] = [
    { direction: "odd", start: "9.500" },
    { direction: "odd", delay: 1 },
  ];

  test("opens as in 1.0.0, by the last entry, and is warned of the first", () => {
    // From km 9,000 to the edge at km 9,997.
    expect(result(staged(moved, delayed)).stages[0].crossings[0].approaches[0].values.Lps).toBe(997);
    expect(found(staged(moved, delayed), "input-unused")).toMatchObject([
      { path: "stages.0.crossings.0.approaches.0", message: expect.stringContaining("a later entry") },
    ]);
  });

  test("is not confused with one that changes two approaches", () => {
    expect(pathsOf(staged(delayed, { direction: "even", delay: 1 }), "input-unused")).toEqual([]);
  });
});

describe("an untouched topic", () => {
  const untouched = (project, topic) => ({ ...project, report: { ...project.report, untouched: ["fire", topic] } });

  test("is warned of when cables follow from their types", () => {
    const project = cabled(
      (each) => (each.cableRoutes = each.cableRoutes.map((route) => ({ ...route, state: "existing" }))),
    );
    expect(pathsOf(untouched(project, "cabling"), "text-stale")).toEqual(["report.untouched.1"]);
    expect(pathsOf(untouched(project, "telecom"), "text-stale")).toEqual([]);
  });

  test("is warned of when a post of the present state is gone from the final one", () => {
    const posts = fourPosts();
    const today = (present) =>
      untouched(
        plainWith({
          crossing: { state: "existing", posts, dimensions: undefined, present: { posts: present } },
          stages: [{ name: "S", detectors: [{ name: "PB9", km: "8.000" }] }],
        }),
        "dismantling",
      );
    expect(pathsOf(today([...posts, { ...posts[0], name: "E" }]), "text-stale")).toEqual(["report.untouched.1"]);
    expect(pathsOf(today(posts), "text-stale")).toEqual([]);
  });
});
