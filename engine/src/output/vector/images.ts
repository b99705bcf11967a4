import { type Bitmap, WHITE } from '../../drawing/index.ts';
import type { PdfObjects } from '../pdf/objects.ts';

/** In bytes: this many, in hexadecimal, fit a line of a PostScript file. */
const CHUNK = 96;
/** A PostScript string holds less than 65,536 bytes. */
const CHUNKS_PER_STRING = 600;

/** The bitmaps of one document, each with the name by which its pages call it. */
export class Images {
  readonly names: Map<Bitmap, string> = new Map();

  nameOf(bitmap: Bitmap): string {
    const name = this.names.get(bitmap) ?? `Image${this.names.size}`;
    this.names.set(bitmap, name);
    return name;
  }
}

export function embedImage(pdf: PdfObjects, { width, height, pixels }: Bitmap): string {
  const entries = `/Subtype/Image/Width ${width}/Height ${height}/BitsPerComponent 8/ColorSpace`;
  const opacities = pixels.filter((_, i) => i % 4 === 3);
  const isOpaque = opacities.every((opacity) => opacity === 255);
  const mask = isOpaque ? '' : `/SMask ${pdf.addStream(opacities, `${entries}/DeviceGray`)}`;
  return pdf.addStream(
    pixels.filter((_, i) => i % 4 < 3),
    `${entries}/DeviceRGB${mask}`,
  );
}

/** A procedure that paints the bitmap. PostScript has no opacity, so it is as seen on its ground. */
export function imageProcedure(
  name: string,
  { width, height, pixels, ground = WHITE }: Bitmap,
): string {
  let data = '<';
  for (let i = 0, count = 0; i < pixels.length; i++) {
    if (i % 4 === 3) continue;
    const behind = 255 * Math.min(Math.max(ground[i % 4], 0), 1);
    const level = Math.round(behind + ((pixels[i] - behind) * pixels[i | 3]) / 255);
    data += level.toString(16).padStart(2, '0');
    if (++count % CHUNK === 0) data += count % (CHUNK * CHUNKS_PER_STRING) ? '\n' : '>\n<';
  }
  return `/${name}Data [${data}>] def
/${name} { /next 0 def ${width} ${height} 8 [${width} 0 0 -${height} 0 ${height}]
{ ${name}Data next get /next next 1 add def } false 3 colorimage } def
`;
}
