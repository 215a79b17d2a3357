import { digest } from "../../base/digest.js";
import { remembered } from "../../base/remembered.js";
import type { SurveyDrawing } from "./dxf/index.js";
import { readDxf } from "./dxf/index.js";

/** An alignment and a map. */
const drawings = remembered<SurveyDrawing>(2);

/** Tells surveys apart by their content, and by the name that messages cite. */
export function keyOf(bytes: Uint8Array, file: string): string {
  return `${digest(bytes)} ${file}`;
}

export function drawingOf(bytes: Uint8Array, file: string): SurveyDrawing {
  return drawings(keyOf(bytes, file), () => readDxf(bytes, file));
}
