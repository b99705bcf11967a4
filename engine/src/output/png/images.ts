import type { Bitmap, Transform } from '../../drawing/index.ts';
import type { Canvas } from './canvas.ts';

/** The least and the most samples along each side of a pixel. */
const SAMPLES = { least: 2, most: 8 };

/** The whole pixels, from 0 to `limit`, over which the unit square spreads along one axis. */
function reach(start: number, u: number, v: number, limit: number): [number, number] {
  const low = start + Math.min(u, 0) + Math.min(v, 0);
  const high = start + Math.max(u, 0) + Math.max(v, 0);
  return [Math.max(Math.floor(low), 0), Math.min(Math.ceil(high), limit)];
}

/** Paints a bitmap over the unit square. Each pixel is the mean of a grid of samples. */
export function paintBitmap(
  canvas: Canvas,
  { width, height, pixels }: Bitmap,
  at: Transform,
): void {
  const area = at.xx * at.yy - at.xy * at.yx;
  const density = Math.ceil(Math.sqrt((width * height) / Math.abs(area)));
  const steps = Math.min(Math.max(density, SAMPLES.least), SAMPLES.most);
  const [left, right] = reach(at.x, at.xx, at.xy, canvas.width);
  const [top, bottom] = reach(at.y, at.yx, at.yy, canvas.height);
  for (let y = top; y < bottom; y++) {
    for (let x = left; x < right; x++) {
      const sum = [0, 0, 0];
      let weight = 0;
      for (let i = 0; i < steps * steps; i++) {
        const dx = x + ((i % steps) + 0.5) / steps - at.x;
        const dy = y + (Math.floor(i / steps) + 0.5) / steps - at.y;
        const column = Math.floor((width * (at.yy * dx - at.xy * dy)) / area);
        const row = Math.floor(height * (1 - (at.xx * dy - at.yx * dx) / area));
        if (!(column >= 0 && column < width && row >= 0 && row < height)) continue;
        const from = 4 * (row * width + column);
        for (let c = 0; c < 3; c++) sum[c] += pixels[from + c] * pixels[from + 3];
        weight += pixels[from + 3];
      }
      if (weight === 0) continue;
      const [red, green, blue] = sum.map((each) => each / weight / 255);
      canvas.fill(x, y, x + 1, y + 1, [red, green, blue, weight / steps / steps / 255]);
    }
  }
}
