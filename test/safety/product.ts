import { mkdtempSync, readFileSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { Refusal } from "../../src/base/diagnostics/diagnostic.js";
import { jsonSchema } from "../../src/input/schema/index.js";
import { refusalJson } from "../../src/run/pipeline/json.js";
import { result } from "../support/project.js";

function source() {
  async function check(text: string) {
    try {
      return result(text);
    } catch (thrown) {
      if (thrown instanceof Refusal) return refusalJson(thrown.diagnostics, "en");
      throw thrown;
    }
  }
  return { schema: jsonSchema, check };
}

async function release(folder: string) {
  const api = await import(pathToFileURL(join(folder, "dist/index.js")).href);
  const file = join(mkdtempSync(join(tmpdir(), "pzsdoc-")), "p.yaml");
  function check(text: string) {
    writeFileSync(file, text);
    return api.check(file);
  }
  return { schema: JSON.parse(readFileSync(join(folder, "docs/project.schema.json"), "utf8")), check };
}

/** RELEASE names the folder of a built pzsdoc to try in place of this source. */
const product = process.env.RELEASE ? await release(process.env.RELEASE) : source();

/** The JSON of `check`. It is all that the tests here learn from pzsdoc. */
export const check = (project): Promise<any> => product.check(JSON.stringify(project));

function keysIn(schema, path = ""): string[] {
  const { properties } = schema.items ?? schema;
  if (!properties) return [path];
  return Object.entries(properties).flatMap(([key, inner]) => keysIn(inner, path ? `${path}.${key}` : key));
}

/** Every key of the project file that holds a value, such as `crossings.posts.offset`. */
export const KEYS = keysIn(product.schema);

/** Whether this pzsdoc has a key or a group. An earlier release lacks some. */
export const knows = (key: string) => KEYS.some((each) => `${each}.`.startsWith(`${key}.`));
