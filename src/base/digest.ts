import { createHash } from "node:crypto";

const known = new WeakMap<Uint8Array, string>();

/** Bytes are never changed once they are read or made, so the same ones are hashed only once. */
export function digest(data: Uint8Array | string): string {
  if (typeof data === "string") return createHash("sha256").update(data).digest("hex");
  const found = known.get(data) ?? createHash("sha256").update(data).digest("hex");
  known.set(data, found);
  return found;
}
