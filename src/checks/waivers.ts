import type { Waiver } from "../model/project.js";
import { parseKm } from "../schema/scalars.js";
import type { Outcome } from "./check.js";

export function covers(waiver: Waiver, code: string, { subject }: Outcome): boolean {
  const names = [subject.id, ...subject.names];
  return (
    waiver.code === code &&
    (waiver.for === undefined || names.includes(waiver.for) || names.includes(parseKm(waiver.for) ?? ""))
  );
}
