import { strFromU8, strToU8, unzipSync, type Zippable, zipSync } from "fflate";

/** Packs an Office file again with its XML edited, its parts in order and no trace of the clock. */
export function repack(bytes: Uint8Array, edit: (name: string, xml: string) => string): Uint8Array {
  // Zip times are local, so a local date gives the same bytes in every time zone.
  const mtime = new Date(2000, 0, 1, 12);
  const parts = Object.entries(unzipSync(bytes)).filter(([name]) => !name.endsWith("/"));
  const files: Zippable = {};
  for (const [name, data] of parts.sort(([a], [b]) => (a < b ? -1 : 1))) {
    files[name] = name.endsWith(".xml") ? strToU8(edit(name, strFromU8(data))) : data;
  }
  return zipSync(files, { mtime });
}
