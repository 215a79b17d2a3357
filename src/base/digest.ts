import { createHash } from "node:crypto";

export function digest(data: Uint8Array | string): string {
  return createHash("sha256").update(data).digest("hex");
}
