import { interval } from '../../../base/index.ts';
import { Stencil } from '../../../drawing/index.ts';
import { type Grob, type GrobType, defineGrob, pureCallback } from '../../../interpret/index.ts';
import { grobGlyph, heightFromStencil } from '../../../layout/index.ts';
import { M } from '../../../music/index.ts';
import { P } from './words.ts';

/** The dot of a rest stands beside its top hook, or under the line that a whole rest hangs from. */
function positionBesideRest(dots: Grob): number {
  const rest = dots.yParent;
  if (!rest?.has('rest-interface')) return 0;
  const log = rest.number(P.durationLog);
  if (log === 0) return -2;
  return log < 5 ? 0 : 2 * Math.floor((log - 3) / 2);
}

/** A row of dots, each its own width from the last. */
function dotsStencil(dots: Grob): Stencil | undefined {
  const dot = dots.get(P.dotStencil);
  const count = dots.number(P.dotCount);
  if (!dot || count < 1) return undefined;
  if (count === 1) return dot;
  const step = 2 * dot.x.length;
  return Stencil.combine(Array.from({ length: count }, (_, i) => dot.moved(i * step, 0)));
}

function glyphName(dots: Grob): string {
  const style = dots.get(P.style) ?? 'default';
  return style === 'default' ? 'dots.dot' : `dots.dot${style}`;
}

export const DOTS: GrobType = defineGrob({
  name: 'Dots',
  description: 'The augmentation dots of a head or a rest.',
  kind: 'item',
  interfaces: ['dots-interface', 'font-interface', 'staff-symbol-referencer-interface'],
  defaults: () => ({
    avoidSlur: 'inside',
    dotCount: pureCallback(
      'dots::calc-dot-count',
      P.dotCount,
      (dots) => dots.event?.get(M.duration)?.dots,
    ),
    dotStencil: pureCallback('dots::calc-dot-stencil', P.dotStencil, (dots) =>
      grobGlyph(dots, dots.get(P.glyphName) ?? 'dots.dot'),
    ),
    extraSpacingHeight: interval(-0.5, 0.5),
    extraSpacingWidth: interval(0, 0.2),
    glyphName: pureCallback('dots::calc-glyph-name', P.glyphName, glyphName),
    staffPosition: pureCallback('dots::calc-staff-position', P.staffPosition, positionBesideRest),
    stencil: pureCallback('ly:dots::print', P.stencil, dotsStencil),
    YExtent: heightFromStencil,
  }),
});
