import { CENTER, type Interval, START, STOP, Y } from '../../../base/index.ts';
import { Stencil, markup } from '../../../drawing/index.ts';
import {
  C,
  Engraver,
  type EngraverType,
  type Grob,
  type GrobType,
  callback,
  defineEngraver,
  defineGrob,
  pureCallback,
} from '../../../interpret/index.ts';
import { ALL_VISIBLE, grobMarkup, lineThickness, staffSymbolOf } from '../../../layout/index.ts';
import { type Scm, list } from '../../../scheme/index.ts';
import { spaceTable } from '../break-alignment/index.ts';
import { P } from './words.ts';

const FOLLOWERS = `ambitus breathing-sign custos key-signature time-signature signum-repetitionis
  staff-bar clef cue-clef cue-end-clef first-note`;

function spaceAlist(): Scm {
  const spaces = FOLLOWERS.split(/\s+/u).map((name) => [name, 1]);
  return spaceTable(
    {
      'extra-space': Object.fromEntries(spaces),
      'fixed-space': { 'right-edge': 0 },
    },
    { 'extra-space': { 'left-edge': 0 } },
  );
}

/** Just enough to white out the outer lines. A note beyond them may stand over the gap. */
function staffCover(grob: Grob): Interval | undefined {
  return staffSymbolOf(grob)
    ?.get(P.YExtent)
    ?.widened(lineThickness(grob) / 2);
}

export const STAFF_ELLIPSIS: GrobType = defineGrob({
  name: 'StaffEllipsis',
  description: 'Three dots in a gap in the staff, where music is left out.',
  kind: 'item',
  interfaces: ['break-aligned-interface', 'font-interface', 'text-interface'],
  defaults: () => {
    const dot = markup.musicglyph.of('dots.dot');
    return {
      breakAlignSymbol: 'staff-ellipsis',
      breakVisibility: ALL_VISIBLE,
      layer: 1,
      nonMusical: true,
      spaceAlist: spaceAlist(),
      text: markup.line.of(list(markup.nothing.of(), dot, dot, dot, markup.nothing.of())),
      stencil: callback('staff-ellipsis::print', P.stencil, (grob) => {
        const dots = grobMarkup(grob, grob.get(P.text) ?? '');
        return new Stencil(dots.ink, dots.x, grob.extent(grob, Y).or(dots.y));
      }),
      whiteout: true,
      YExtent: pureCallback('staff-ellipsis::calc-y-extent', P.YExtent, staffCover),
    };
  },
  dialects: {
    '2.26': () => ({
      breakVisibility: pureCallback(
        'staff-ellipsis::calc-break-visibility',
        P.breakVisibility,
        (grob) => {
          const place = grob.get(P.passageDirection);
          if (place === START) return grob.get(P.breakVisibilityPassageStart);
          return grob.get(
            place === STOP ? P.breakVisibilityPassageEnd : P.breakVisibilityPassageDefault,
          );
        },
      ),
      YExtent: pureCallback('staff-ellipsis::pure-height', P.YExtent, staffCover),
      breakVisibilityPassageDefault: [true, true, false],
      breakVisibilityPassageEnd: [true, true, false],
      breakVisibilityPassageStart: [false, true, true],
    }),
  },
});

class SkipTypesettingEngraver extends Engraver {
  private hasSkipped = false;
  private hasTypeset = false;
  /** That of the latest moment, if it has one. */
  private ellipsis: Grob | undefined = undefined;

  override processMusic(): void {
    this.ellipsis = this.hasSkipped ? this.make(STAFF_ELLIPSIS) : undefined;
    this.ellipsis?.set(P.passageDirection, this.hasTypeset ? CENTER : START);
    this.hasTypeset = true;
  }

  override finalize(): void {
    if (this.ellipsis?.get(P.passageDirection) === CENTER)
      this.ellipsis.set(P.passageDirection, STOP);
  }

  override stopTimestep(): void {
    this.hasSkipped = this.get(C.skipTypesetting) ?? false;
  }
}

export const SKIP_TYPESETTING_ENGRAVER: EngraverType = defineEngraver(
  'Skip_typesetting_engraver',
  'Marks where `skipTypesetting` has left music out.',
  SkipTypesettingEngraver,
  { Staff: 20 },
);
