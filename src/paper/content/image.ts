export interface Image {
  readonly type: "png" | "jpg";
  readonly bytes: Uint8Array;
  /** Pixels, once the picture is turned upright. */
  readonly width: number;
  readonly height: number;
  /** The EXIF orientation, 1 to 8, that turns the stored pixels upright. */
  readonly orientation: number;
}
