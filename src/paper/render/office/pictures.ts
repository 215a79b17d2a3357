import type { Image } from "../../content/image.js";
import { tag } from "../xml.js";

/** An image as it stands upright on the page, in millimetres. */
export interface Picture {
  readonly image: Image;
  readonly width: number;
  readonly height: number;
  readonly description: string;
}

/** Office measures in English Metric Units, and angles in these parts of a degree. */
const [EMU_PER_MM, PER_DEGREE] = [36_000, 60_000];

/** Degrees clockwise, after a mirroring, for each EXIF orientation. */
const TURNS: Readonly<Record<number, readonly [rotation: number, mirrored: boolean]>> = {
  2: [0, true],
  3: [180, false],
  4: [180, true],
  5: [270, true],
  6: [90, false],
  7: [90, true],
  8: [270, false],
};

export function fitted(image: Image, maxWidth: number, maxHeight: number, description: string): Picture {
  const scale = Math.min(maxWidth / image.width, maxHeight / image.height);
  return { image, width: image.width * scale, height: image.height * scale, description };
}

export function pictureXml({ image, width, height, description }: Picture, id: number, relation: string): string {
  const [rotation, mirrored] = TURNS[image.orientation] ?? [0, false];
  const [cx = 1, cy = 1] = (rotation % 180 ? [height, width] : [width, height]).map((size) =>
    Math.round(size * EMU_PER_MM),
  );
  // A turned picture takes the room of its turned outline, which Word must be told.
  const more = rotation % 180 ? Math.round((cx - cy) / 2) : 0;
  const name = { id, name: "Obrázek", descr: description };
  const turn = { rot: rotation * PER_DEGREE, flipH: mirrored ? 1 : undefined };
  const picture = [
    `<pic:nvPicPr>${tag("pic:cNvPr", name)}<pic:cNvPicPr/></pic:nvPicPr>`,
    `<pic:blipFill><a:blip r:embed="${relation}"/><a:stretch><a:fillRect/></a:stretch></pic:blipFill>`,
    `<pic:spPr>${tag("a:xfrm", turn, `<a:off x="0" y="0"/>${tag("a:ext", { cx, cy })}`)}`,
    '<a:prstGeom prst="rect"><a:avLst/></a:prstGeom></pic:spPr>',
  ];
  return [
    '<w:r><w:drawing><wp:inline distT="0" distB="0" distL="0" distR="0">',
    tag("wp:extent", { cx, cy }),
    tag("wp:effectExtent", { l: -more, t: more, r: -more, b: more }),
    tag("wp:docPr", name),
    '<wp:cNvGraphicFramePr><a:graphicFrameLocks noChangeAspect="1"/></wp:cNvGraphicFramePr>',
    '<a:graphic><a:graphicData uri="http://schemas.openxmlformats.org/drawingml/2006/picture">',
    `<pic:pic>${picture.join("")}</pic:pic></a:graphicData></a:graphic></wp:inline></w:drawing></w:r>`,
  ].join("");
}
