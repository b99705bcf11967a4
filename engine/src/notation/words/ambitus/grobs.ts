import { X, Y, interval } from '../../../base/index.ts';
import { type Stencil, boxStencil } from '../../../drawing/index.ts';
import { type Grob, type GrobType, O, callback, defineGrob } from '../../../interpret/index.ts';
import {
  BEGIN_OF_LINE_VISIBLE,
  centeredOnXParent,
  groupHeight,
  groupWidth,
  heightFromStencil,
  penWidth,
  staffPositionOffset,
  xParentPositioning,
} from '../../../layout/index.ts';
import { spaceTable } from '../../frame/break-alignment/index.ts';
import { accidentalDefaults } from '../../notes/accidentals/index.ts';
import { headGlyph, printHead } from '../../notes/note-heads/index.ts';
import { P } from './words.ts';

const NO_SHARE = 0;

export const AMBITUS: GrobType = defineGrob({
  name: 'Ambitus',
  description: "A part's range, before its first clef.",
  kind: 'item',
  interfaces: ['ambitus-interface', 'axis-group-interface', 'break-aligned-interface'],
  defaults: () => ({
    axes: [X, Y],
    breakAlignSymbol: 'ambitus',
    breakVisibility: BEGIN_OF_LINE_VISIBLE,
    nonMusical: true,
    spaceAlist: spaceTable({
      'extra-space': {
        'cue-end-clef': 0.5,
        clef: 1.15,
        'cue-clef': 0.5,
        'key-signature': 1.15,
        'signum-repetitionis': 1.15,
        'staff-bar': 1.15,
        'time-signature': 1.15,
        'right-edge': 0.5,
        'first-note': 1.15,
      },
    }),
    XExtent: groupWidth,
    YExtent: groupHeight,
  }),
});

export const AMBITUS_HEAD: GrobType = defineGrob({
  name: 'AmbitusNoteHead',
  description: 'The lowest or the highest note of a range.',
  kind: 'item',
  interfaces: [
    'ambitus-interface',
    'font-interface',
    'ledgered-interface',
    'note-head-interface',
    'staff-symbol-referencer-interface',
  ],
  defaults: () => ({
    durationLog: 2,
    glyphName: headGlyph,
    ignoreAmbitus: true,
    stencil: printHead,
    YExtent: heightFromStencil,
    YOffset: staffPositionOffset,
  }),
});

export const AMBITUS_ACCIDENTAL: GrobType = defineGrob({
  name: 'AmbitusAccidental',
  description: 'The accidental of a note of a range.',
  kind: 'item',
  interfaces: [
    'accidental-interface',
    'accidental-switch-interface',
    'break-aligned-interface',
    'font-interface',
  ],
  defaults: () => ({ ...accidentalDefaults(), XOffset: xParentPositioning }),
});

/** The top of the lower head and the bottom of the upper one, from the line's own origin. */
function between(line: Grob): [number, number] | undefined {
  const heads = line.list(O.noteHeads);
  if (heads.length < 2) return undefined;
  const common = line.common(Y, heads);
  const origin = line.relative(common, Y);
  const [lower, upper] = heads.map((head) => head.extentOrPoint(common, Y));
  return [lower.hi - origin, upper.lo - origin];
}

/** In a narrow range the gaps shrink, so that some of the line is left. */
function gap(line: Grob): number {
  const [from, to] = between(line) ?? [0, 0];
  const free = (to - from) * (1 - (line.get(P.lengthFraction) ?? NO_SHARE));
  return Math.max(0, Math.min(free / 2, line.number(P.maximumGap)));
}

function printLine(line: Grob): Stencil | undefined {
  const ends = between(line);
  if (!ends) return undefined;
  const margin = line.number(P.gap);
  const height = interval(ends[0] + margin, ends[1] - margin);
  const width = penWidth(line);
  if (height.isEmpty) return undefined;
  return boxStencil(interval(-width / 2, width / 2), height, line.layout.number('blot-diameter'));
}

export const AMBITUS_LINE: GrobType = defineGrob({
  name: 'AmbitusLine',
  description: 'The line between the two notes of a range.',
  kind: 'item',
  interfaces: ['ambitus-interface', 'font-interface'],
  defaults: () => ({
    gap: callback('ambitus-line::calc-gap', P.gap, gap),
    lengthFraction: 0.7,
    maximumGap: 0.45,
    stencil: callback('ambitus::print', P.stencil, printLine),
    thickness: 2,
    XOffset: centeredOnXParent,
  }),
});
