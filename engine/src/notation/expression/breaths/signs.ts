import { Interval, UP } from '../../../base/index.ts';
import { type Stencil, boxStencil, markup } from '../../../drawing/index.ts';
import {
  type Callback,
  type Context,
  type Grob,
  type GrobType,
  P,
  defineGrob,
  pureCallback,
} from '../../../interpret/index.ts';
import {
  BEGIN_OF_LINE_INVISIBLE,
  heightFromStencil,
  linePositions,
  lineSpan,
  lineThickness,
  printText,
  staffSpace,
  staffSymbolOf,
} from '../../../layout/index.ts';
import { type Scm, alist, cons, lookup } from '../../../scheme/index.ts';
import { spaceTable } from '../../frame/break-alignment/index.ts';
import { heightIncludingStaff } from '../../notes/spacing/index.ts';
import { applyDefinition } from '../scripts/index.ts';
import { C } from './words.ts';

/** From the lowest staff line to the highest, in staff spaces. */
function linesOf(sign: Grob): Interval {
  const staff = staffSymbolOf(sign);
  return staff ? lineSpan(staff).or(Interval.ZERO).scaled(0.5) : Interval.ZERO;
}

/** It sits on the outer staff line. */
export const breathOffset: Callback<number> = pureCallback(
  'ly:breathing-sign::offset-callback',
  P.YOffset,
  (sign) => linesOf(sign).at(sign.get(P.direction) || UP) * staffSpace(sign),
);

function stroke(sign: Grob, height: Interval): Stencil {
  const width = new Interval(0, lineThickness(sign) * sign.number(P.thickness));
  return boxStencil(width, height.scaled(staffSpace(sign)), sign.layout.number('blot-diameter'));
}

/**
 * Each end lies in the middle of a space: the one that is two thirds of the way out from the centre
 * of the staff. No space reaches past that centre. Measured on LilyPond's.
 */
function halfBarHeight(sign: Grob): Interval {
  const staff = staffSymbolOf(sign);
  const span = linesOf(sign);
  const levels = (staff ? linePositions(staff) : []).map((line) => line / 2 - span.center);
  const endAt = (side: number): number => {
    const distances = levels.map((level) => side * level);
    const isBeyond = (distance: number): boolean => 3 * distance >= span.length;
    const inner = Math.max(0, ...distances.filter((distance) => !isBeyond(distance)));
    const outer = Math.min(span.length / 2, ...distances.filter(isBeyond));
    return span.center + (side * (inner + outer)) / 2;
  };
  return new Interval(endAt(-1), endAt(1));
}

const quarterBar = pureCallback('ly:breathing-sign::divisio-minima', P.stencil, (sign) =>
  stroke(sign, Interval.ZERO.widened(0.5)),
);
const halfBar = pureCallback('ly:breathing-sign::divisio-maior', P.stencil, (sign) =>
  stroke(sign, halfBarHeight(sign)),
);
const fullBar = pureCallback('ly:breathing-sign::divisio-maxima', P.stencil, (sign) =>
  stroke(sign, linesOf(sign)),
);
const doubleBar = pureCallback('ly:breathing-sign::finalis', P.stencil, (sign) => {
  const line = stroke(sign, linesOf(sign));
  return line.plus(line.moved(staffSpace(sign) / 2, 0));
});

/** The stencils of the divisions of chant. */
export const DIVISION_STENCILS: readonly Callback<Stencil>[] = [
  quarterBar,
  halfBar,
  fullBar,
  doubleBar,
];

/** The default of `breathMarkDefinitions`. */
export function defaultBreathMarks(): Scm {
  const glyph = (name: string, more: Record<string, Scm> = {}): Scm =>
    alist({ text: markup.musicglyph.of(`scripts.${name}`), ...more });
  const outside = { 'outside-staff-priority': 40 };
  const division = (stencil: Scm, more: Record<string, Scm>): Scm =>
    alist({ stencil, 'extra-spacing-width': cons(-1, 0), ...more });
  const tall = { 'extra-spacing-height': heightIncludingStaff };
  const centered = { 'Y-offset': 0 };
  return alist({
    altcomma: glyph('raltcomma'),
    caesura: glyph('caesura.straight'),
    chantdoublebar: division(doubleBar, centered),
    chantfullbar: division(fullBar, centered),
    chanthalfbar: division(halfBar, { ...tall, ...centered }),
    chantquarterbar: division(quarterBar, tall),
    comma: glyph('rcomma'),
    curvedcaesura: glyph('caesura.curved'),
    outsidecomma: glyph('rcomma', outside),
    spacer: alist({ text: markup.nothing.of() }),
    tickmark: glyph('tickmark', outside),
    upbow: glyph('upbow', outside),
    varcomma: glyph('rvarcomma'),
  });
}

/** Makes a grob the breath mark of that name. */
export function defineBreath(sign: Grob, context: Context, name: string): void {
  const definition = lookup(context.get(C.breathMarkDefinitions), name);
  if (definition === undefined) sign.warn(`do not know how to interpret breath mark: ${name}`);
  else applyDefinition(sign, definition);
}

export const BREATHING_SIGN: GrobType = defineGrob({
  name: 'BreathingSign',
  description: 'A breath mark or a caesura.',
  kind: 'item',
  interfaces: [
    'break-aligned-interface',
    'breathing-sign-interface',
    'font-interface',
    'outside-staff-interface',
    'text-interface',
  ],
  defaults: () => ({
    breakAlignSymbol: 'breathing-sign',
    breakVisibility: BEGIN_OF_LINE_INVISIBLE,
    direction: UP,
    nonMusical: true,
    spaceAlist: spaceTable({
      'extra-space': { ambitus: 2, 'right-edge': 0.1 },
      'fixed-space': { 'first-note': 1 },
      'minimum-space': {
        custos: 1,
        'key-signature': 1.5,
        'time-signature': 1.5,
        'signum-repetitionis': 1.5,
        'staff-bar': 1.5,
        clef: 2,
        'cue-clef': 2,
        'cue-end-clef': 2,
      },
    }),
    stencil: printText,
    thickness: 1.9,
    YExtent: heightFromStencil,
    YOffset: breathOffset,
  }),
});
