import {
  Engraver,
  type EngraverType,
  type GrobType,
  type Listeners,
  P,
  type StreamEvent,
  callback,
  defineEngraver,
  defineGrob,
} from '../../../interpret/index.ts';
import { BEGIN_OF_LINE_INVISIBLE } from '../../../layout/index.ts';
import { M } from '../../../music/index.ts';
import { BarLine } from '../../staves/bar-lines/index.ts';
import { spaceTable } from '../../frame/break-alignment/index.ts';

const UNCOUNTED = 0;

/** With more passes than this, the strokes are not counted out. */
const MOST_STROKES = 4;

export const SIGNUM_REPETITIONIS: GrobType = defineGrob({
  name: 'SignumRepetitionis',
  description: 'An early repeat sign, with a stroke for each time that the section is sung.',
  kind: 'item',
  interfaces: [
    'break-aligned-interface',
    'font-interface',
    'pure-from-neighbor-interface',
    'signum-repetitionis-interface',
  ],
  defaults: () => ({
    ...BarLine.about.defaults(),
    allowSpanBar: false,
    breakAlignSymbol: 'signum-repetitionis',
    breakVisibility: BEGIN_OF_LINE_INVISIBLE,
    glyph: ':|.',
    glyphName: callback('signum-repetitionis::calc-glyph-name', P.glyphName, (sign) =>
      sign.get(P.glyph),
    ),
    spaceAlist: spaceTable({
      'extra-space': {
        ambitus: 1,
        'time-signature': 0.75,
        clef: 1,
        'key-signature': 1,
        'key-cancellation': 1,
        'first-note': 0.5,
        'signum-repetitionis': 0.5,
        'staff-bar': 0.5,
        'right-edge': 0,
      },
      'minimum-space': { custos: 2 },
      'semi-fixed-space': { 'next-note': 0.9 },
    }),
  }),
});

export const SIGNUM_REPETITIONIS_ENGRAVER: EngraverType = defineEngraver(
  'Signum_repetitionis_engraver',
  'Makes an early repeat sign at the end of each repeated section.',
  class extends Engraver {
    private event: StreamEvent | undefined;

    override listeners(): Listeners {
      return { 'volta-repeat-end-event': (event) => (this.event ??= event) };
    }

    override processMusic(): void {
      if (!this.event) return;
      const sign = this.make(SIGNUM_REPETITIONIS, this.event);
      const passes = this.event.get(M.repeatCount) ?? UNCOUNTED;
      if (passes > 0 && passes <= MOST_STROKES) sign.set(P.glyph, `:${','.repeat(passes)}:`);
    }

    override stopTimestep(): void {
      this.event = undefined;
    }
  },
  { PetrucciStaff: 340 },
);
