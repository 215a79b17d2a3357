import { strFromU8, strToU8, unzipSync, type Zippable, zipSync } from "fflate";

/** An Office file with its parts in order and no trace of the clock. Pictures are packed already. */
export function pack(parts: Readonly<Record<string, Uint8Array>>): Uint8Array {
  // Zip times are local, so a local date gives the same bytes in every time zone.
  const mtime = new Date(2000, 0, 1, 12);
  const files: Zippable = {};
  for (const [name, data] of Object.entries(parts).sort(([a], [b]) => (a < b ? -1 : 1)))
    files[name] = [data, { level: /\.(png|jpg)$/.test(name) ? 0 : 3 }];
  return zipSync(files, { mtime });
}

/** Packs a library's file again with its XML edited. */
export function repack(bytes: Uint8Array, edit: (name: string, xml: string) => string): Uint8Array {
  const parts = Object.entries(unzipSync(bytes))
    .filter(([name]) => !name.endsWith("/"))
    .map(([name, data]) => [name, name.endsWith(".xml") ? strToU8(edit(name, strFromU8(data))) : data]);
  return pack(Object.fromEntries(parts));
}
