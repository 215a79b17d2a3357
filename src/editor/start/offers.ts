import { join } from "node:path";
import { packageFile } from "../../base/package-files.js";
import { placesOf } from "../../input/source/edit/places.js";
import { writtenOf } from "../../input/source/edit/written.js";
import { ProjectFiles } from "../../input/source/files.js";
import type { Host } from "../../input/source/host.js";
import { type Path, valueAt } from "../../input/source/paths.js";
import { disk } from "../../run/io/disk.js";
import { filesIn } from "../folder.js";
import type { Offer, StartView } from "../protocol.js";
import { isShared } from "../session/view.js";
import { type Layers, layersOf } from "../values/layers.js";

export const KINDS = packageFile("templates/new/kinds");
export const EXAMPLES = packageFile("projects");
export const OFFICE = packageFile("templates/new/office.yaml");

interface Found {
  readonly name: string;
  readonly text: string;
  readonly layers?: Layers;
}

export function textOf(path: string): string {
  const files = new ProjectFiles(path, disk);
  const source = files.text(files.main);
  return "value" in source ? source.value.text : "";
}

function yamlIn(folder: string): Found[] {
  // Merely listing a file that came from someone else must not make us call on another computer.
  const local: Host = { ...disk, mayContact: () => false };
  return filesIn(folder)
    .filter((name) => /\.ya?ml$/i.test(name))
    .map((name) => {
      const text = textOf(join(folder, name));
      return { name, text, layers: layersOf(text, new ProjectFiles(join(folder, name), local)) };
    });
}

/** A starter asks about each key that it leaves empty. */
export function questionsOf(text: string): Path[] {
  const written = writtenOf(text);
  const paths = [...placesOf(written).keys()];
  return paths.filter(
    (path, index) => valueAt(written.plain, path) === undefined && !paths[index + 1]?.startsWith(`${path}.`),
  );
}

function offerOf({ name, layers }: Found, titlePath: Path): Offer {
  const title = valueAt(layers?.all, titlePath);
  return { id: name, title: typeof title === "string" ? title : name, detail: name };
}

/** What the editor offers when it is opened without a file. */
export function startView(folder: string): StartView {
  const found = yamlIn(folder);
  const isProject = ({ layers, text }: Found): boolean =>
    layers
      ? Object.keys(layers.all).length > 0 && !isShared(layers)
      : /^(format|extends|crossings):/m.test(text) || text === "";
  return {
    folder,
    projects: found.filter(isProject).map((each) => offerOf(each, "project.name")),
    offices: found.filter(({ layers }) => layers && isShared(layers)).map((each) => offerOf(each, "designer.name")),
    // A starter's first two lines say what it is for.
    kinds: yamlIn(KINDS).map(({ name, text }) => {
      const [title = name, detail] = text.split("\n", 2).map((line) => line.replace(/^# /, ""));
      return { id: name, title, detail, questions: questionsOf(text) };
    }),
    examples: yamlIn(EXAMPLES)
      .filter((each) => isProject(each) && each.layers?.own.crossings)
      .map((each) => offerOf(each, "project.name")),
    officeQuestions: questionsOf(textOf(OFFICE)),
  };
}
