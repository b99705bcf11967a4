import { CENTER, type Point, X, point } from '../../../base/index.ts';
import { type Stencil, stencilType, whitedOut } from '../../../drawing/index.ts';
import {
  type Callback,
  type Grob,
  type GrobType,
  O,
  P,
  callback,
  defineGrob,
  pureCallback,
} from '../../../interpret/index.ts';
import {
  grobGlyph,
  grobMarkup,
  heightFromStencil,
  staffPositionOffset,
} from '../../../layout/index.ts';
import { type Markup, callNamed } from '../../../music/index.ts';
import { type Scm, T, alist, as, entry, lookup } from '../../../scheme/index.ts';
import { headDurationLog } from '../../notes/note-heads/index.ts';

/** A stem keeps clear of the number, by this many of its half heights. */
const STEM_DISTANCE = 1.35;
/** The middle of a number lies this many digit widths after its column. */
const HEAD_OFFSET = 0.6;

/** Between the brackets that an entry of the head's `details` describes. */
function enclosed(head: Grob, stencil: Stencil, kind: string): Stencil {
  const shape = lookup(head.get(P.details), kind);
  const sizes = ['half-thickness', 'width', 'angularity', 'padding'];
  const args = [stencil, ...sizes.map((name) => entry(shape, name, T.number) ?? 0)];
  const custom = entry(shape, 'procedure', T.procedure);
  const drawn = custom?.apply(head.cx, args) ?? callNamed(head.cx, 'parenthesize-stencil', args);
  return as(stencilType, drawn) ?? stencil;
}

function isHarmonic(head: Grob): boolean {
  const marks = head.event?.articulations ?? [];
  return head.get(P.style) === 'harmonic' || marks.some((mark) => mark.is('harmonic-event'));
}

export function drawFret(head: Grob, text: Markup): Stencil {
  let stencil = grobMarkup(head, text);
  if (isHarmonic(head)) stencil = enclosed(head, stencil, 'harmonic-properties');
  if (head.get(P.displayCautionary)) stencil = enclosed(head, stencil, 'cautionary-properties');
  const offset = entry(head.get(P.details), 'head-offset', T.number) ?? 0;
  return stencil.aligned(X, CENTER).moved(offset * grobMarkup(head, '8').x.length, 0);
}

export const printFret: Callback<Stencil> = pureCallback(
  'tab-note-head::print',
  P.stencil,
  (head) => drawFret(head, head.get(P.text) ?? ''),
);

export const tabGlyphName: Callback<string> = pureCallback(
  'tab-note-head::calc-glyph-name',
  P.glyphName,
  (head) => {
    const style = head.get(P.style);
    return style === 'cross' || style === 'slash' ? `2${style}` : undefined;
  },
);

/** A dead note shows a cross in place of its fret. */
export const printFretOrCross: Callback<Stencil> = pureCallback(
  'tab-note-head::whiteout-if-style-set',
  P.stencil,
  (head) => {
    const name = tabGlyphName.compute(head);
    if (!name) return printFret.compute(head);
    return whitedOut(grobGlyph(head, `noteheads.s${name}`), 'box', 0, 0);
  },
);

/** Puts a head in parentheses after it may have been drawn; the spacing stays as it is. */
export function makeCautionary(head: Grob): void {
  head.set(P.displayCautionary, true);
  head.set(P.stencil, printFret.compute(head));
}

export function hideHead(head: Grob): void {
  head.set(P.transparent, true);
  head.set(P.whiteout, false);
}

function brackets(angularity: number): Scm {
  return alist({ angularity, 'half-thickness': 0.075, padding: 0, width: 0.25 });
}

function stemAttachment(head: Grob): Point {
  return point(0, STEM_DISTANCE * (head.get(O.stem)?.get(P.direction) || 1));
}

export const TAB_NOTE_HEAD: GrobType = defineGrob({
  name: 'TabNoteHead',
  description: 'A fret number or letter in tablature.',
  kind: 'item',
  interfaces: [
    'bend-interface',
    'font-interface',
    'note-head-interface',
    'rhythmic-grob-interface',
    'rhythmic-head-interface',
    'staff-symbol-referencer-interface',
    'tab-note-head-interface',
    'text-interface',
  ],
  defaults: () => ({
    details: alist({
      'cautionary-properties': brackets(0.4),
      'harmonic-properties': brackets(2),
      'head-offset': HEAD_OFFSET,
      'repeat-tied-properties': alist({ 'note-head-visible': true, parenthesize: true }),
      'tied-properties': alist({
        'note-head-visible': true,
        parenthesize: true,
        'repeat-tied': false,
        tied: false,
      }),
    }),
    direction: CENTER,
    durationLog: headDurationLog,
    fontSeries: 'bold',
    fontSize: -2,
    parenthesisFriends: ['dot'],
    stemAttachment: callback(
      'ly:note-head::calc-tab-stem-attachment',
      P.stemAttachment,
      stemAttachment,
    ),
    stencil: printFret,
    whiteout: true,
    XOffset: 0,
    YExtent: heightFromStencil,
    YOffset: staffPositionOffset,
  }),
});
