import type { Box } from '../../base/index.ts';
import { Pen } from '../outline.ts';
import { Figure } from '../smufl/figure.ts';

/** In staff spaces: the thickness of a brace's tips, and how its arms thicken with its height. */
const TIP = 0.09;
const ARM = { least: 0.26, growth: 0.0155 };
/** How far an arm's curve swings out to each side, in widths of the brace. */
const SWING = 2.05;

/** Drawn for each height, since one outline made tall would grow heavy. */
export function brace(box: Box): Figure {
  const [left, width, top] = [box.x.lo, box.x.length, box.y.hi];
  const swell = (ARM.least + ARM.growth * box.y.length - TIP) * (2 / 3);
  const [near, far] = [left + SWING * width, -SWING * width];
  const pen = new Pen();
  pen.moveTo(left + TIP / 2, 0);
  pen.curveTo(near + swell, 0.32 * top, far + swell, 0.68 * top, TIP / 2, top);
  pen.lineTo(-TIP / 2, top);
  pen.curveTo(far - swell, 0.68 * top, near - swell, 0.32 * top, left - TIP / 2, 0);
  const arm = new Figure(pen.finish());
  return arm.plus(arm.scaled(1, -1)).withBox(box.x, box.y);
}
