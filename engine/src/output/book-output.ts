import type { Compilation } from '../base/index.ts';
import type { Page } from '../layout/index.ts';
import type { OutputFile, PageFormat } from './files.ts';
import { pagePicture } from './picture.ts';
import { encodePng } from './png/encoding.ts';
import { rasterize } from './png/rasterizer.ts';

export function writePages(
  cx: Compilation,
  name: string,
  pages: readonly Page[],
  formats: readonly PageFormat[],
): OutputFile[] {
  const resolution = Number(cx.options.get('resolution') ?? 101);
  if (!formats.includes('png')) return [];
  return pages.map((page, i) => ({
    name: pages.length > 1 ? `${name}-page${i + 1}.png` : `${name}.png`,
    format: 'png',
    bytes: encodePng(cx.host, rasterize(pagePicture(page), resolution, false), resolution, 'color'),
  }));
}
