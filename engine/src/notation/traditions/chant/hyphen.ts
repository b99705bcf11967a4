import { LEFT, RIGHT, X } from '../../../base/index.ts';
import type { Stencil } from '../../../drawing/index.ts';
import { type Callback, P, callback } from '../../../interpret/index.ts';
import { boundWidth, grobMarkup } from '../../../layout/index.ts';

/** Chant books set one hyphen of the text font, right after the syllable, if there is room. */
export const printChantHyphen: Callback<Stencil> = callback(
  'lyric-hyphen::vaticana-style',
  P.stencil,
  (hyphen) => {
    const [left, right] = [hyphen.bound(LEFT), hyphen.bound(RIGHT)];
    if (!left || !right || left.breakStatus !== 0) return undefined;
    const common = hyphen.common(X, [left, right]);
    const start = boundWidth(left, common).hi + hyphen.number(P.padding);
    const dash = grobMarkup(hyphen, '-');
    const fits = right.breakStatus !== 0 || boundWidth(right, common).lo - start >= dash.x.length;
    return fits ? dash.moved(start - hyphen.relative(common, X), 0) : undefined;
  },
);
