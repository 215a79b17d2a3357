import type { Design } from "../../railway/checks/design.js";
import type { Deliverable } from "../../run/pipeline/compose.js";
import { RESULTS_FILE, renderSet } from "../../run/pipeline/index.js";
import { DELIVERABLES } from "../../set/deliverables/table.js";

export interface Built {
  readonly design: Design;
  readonly deliverables: readonly Deliverable[];
}

const ARCHIVE = "dokumentace.zip";

/** One of the project's outputs, made when it is asked for. No name ever reaches the disk. */
export async function downloadOf({ design, deliverables }: Built, name: string): Promise<Uint8Array | undefined> {
  if (name === ARCHIVE) {
    const files = await renderSet(design, deliverables, {});
    return (await import("fflate")).zipSync(Object.fromEntries(files.map((file) => [file.name, file.bytes])));
  }
  const owners = deliverables.filter(({ entry }) => name.startsWith(entry.name));
  const formats = owners.flatMap(({ entry }) =>
    DELIVERABLES[entry.kind].formats.filter((format) => name.endsWith(`.${format}`)),
  );
  if (formats.length === 0 && name !== RESULTS_FILE) return undefined;
  return (await renderSet(design, owners, { formats })).find((file) => file.name === name)?.bytes;
}
