import { join } from "node:path";
import { packageFile } from "../../base/package-files.js";
import { projectFile } from "../../input/schema/index.js";
import { schemaAt } from "../../input/schema/labels.js";
import { placesOf } from "../../input/source/edit/places.js";
import { writtenOf } from "../../input/source/edit/written.js";
import { ProjectFiles } from "../../input/source/files.js";
import type { Host } from "../../input/source/host.js";
import { type Path, valueAt } from "../../input/source/paths.js";
import { disk } from "../../run/io/disk.js";
import { filesIn } from "../folder.js";
import type { Answers, Offer, StartView } from "../protocol.js";
import { isShared } from "../session/view.js";
import { type Layers, layersOf, partsOf, shaped } from "../values/layers.js";
import { shown } from "../values/spelling.js";

export const EXAMPLES = packageFile("projects");
export const OFFICE = packageFile("templates/office.yaml");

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

/** Every key of the model file is a question, and what it says there is the usual answer. */
function newOffice(): Answers {
  const written = writtenOf(textOf(OFFICE));
  const values = shaped(written.plain, projectFile, shown);
  const paths = [...placesOf(written).keys()].filter(
    (path) => !/^format$|\.\d/.test(path) && !schemaAt(path)?.properties,
  );
  return Object.fromEntries(paths.map((path) => [path, (valueAt(values, path) ?? "") as Answers[Path]]));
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
    offices: found
      .filter(({ layers }) => layers && isShared(layers))
      .map((each) => ({ ...offerOf(each, "designer.name"), states: partsOf(each.layers?.all) })),
    examples: yamlIn(EXAMPLES)
      .filter((each) => isProject(each) && each.layers?.own.crossings)
      .map((each) => offerOf(each, "project.name")),
    newOffice: newOffice(),
  };
}
