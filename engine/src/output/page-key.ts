import type { Compilation } from '../base/index.ts';
import { digestInk, survey } from '../drawing/index.ts';
import type { Picture } from './picture.ts';

/** Sums up what a picture looks like, for an edition that has painted it before. */
export function lookOf(cx: Compilation, { ink, frame, scale, isLandscape }: Picture): number {
  const digest = cx.digest().add(cx.options).add(cx.host.isSafe);
  digestInk(digest.add(frame).add(scale).add(isLandscape), ink);
  return digest.sum;
}

/** The same with the places in the source that its marks name. */
export function lookAndPlacesOf(cx: Compilation, picture: Picture): number {
  const digest = cx.digest().number(lookOf(cx, picture));
  let last: string | undefined;
  for (const { origin } of survey(picture.ink).marks) {
    if (!origin) continue;
    const { name } = origin.file;
    if (name !== last) digest.text((last = name)).add(cx.host.absolutePath?.(name));
    digest.whole(origin.line).whole(origin.character).whole(origin.column);
  }
  return digest.sum;
}
