import {
  CENTER,
  type Interval,
  LEFT,
  type Point,
  RIGHT,
  X,
  byDialect,
  point,
} from '../../../base/index.ts';
import { type Stencil, markup } from '../../../drawing/index.ts';
import {
  Callback,
  type Grob,
  O,
  action,
  callback,
  pureCallback,
} from '../../../interpret/index.ts';
import { grobMarkup, linePositions, staffSpace, staffSymbolOf } from '../../../layout/index.ts';
import { type Key, M } from '../../../music/index.ts';
import { type Scm, lookup, withEntry } from '../../../scheme/index.ts';
import { printLine } from '../../expression/line-spanners/index.ts';
import { printStem } from '../../notes/stems/index.ts';
import { printClef } from '../../staves/clefs/index.ts';
import { hideHead, makeCautionary } from './tab-head.ts';
import { P } from './words.ts';

/** In staff spaces of the tablature: numbers are flatter than heads, so a slur can come nearer. */
const SLUR_APPROACH = 0.35;
/** What a slide rises or falls with the pitch, even along one string. */
const SLIDE_RISE = 0.75;
const DOUBLE_STEM_SEPARATION = 0.5;
const HALF_NOTE_LOG = 1;

/** What the grob's own kind would compute, whatever overrides stand over it. */
function usual<Value>(grob: Grob, key: Key<Value>): Value | undefined {
  const data = grob.typeDefaults[key.id];
  return data instanceof Callback ? (data as Callback<Value>).compute(grob) : (data as Value);
}

export const printTabClef: Callback<Stencil> = callback(
  'clef::print-modern-tab-if-set',
  P.stencil,
  (clef) => {
    if (clef.get(P.glyph) !== 'markup.moderntab') return printClef.compute(clef);
    const staff = staffSymbolOf(clef);
    const strings = staff ? linePositions(staff).length : 0;
    return grobMarkup(clef, markup.customTabClef.of(strings, staffSpace(clef)));
  },
);

/** A tied note is not struck, so its fret is shown only where the reader might lose track. */
function showTiedHead(head: Grob, isShown: boolean, settings: Scm | undefined): void {
  if (head.get(P.isInFullNotation)) return;
  if (head.get(P.spanStart)) makeCautionary(head);
  else if (!isShown) hideHead(head);
  else if (lookup(settings, 'parenthesize') !== false) makeCautionary(head);
}

/** Whether `tied-properties` rules all tied frets. Otherwise those of `\repeatTie` have their own. */
const hasOneTieSetting = byDialect({ '2.24': false, '2.26': true });

function settingsOf(head: Grob, own: string): Scm | undefined {
  return lookup(head.get(P.details), hasOneTieSetting(head.cx) ? 'tied-properties' : own);
}

function isVisibleBy(settings: Scm | undefined): boolean {
  return lookup(settings, 'note-head-visible') !== false;
}

export const handleTiedHead: Callback<boolean> = action('tie::handle-tab-note-head', (tie) => {
  const head = tie.bound(RIGHT);
  if (!head?.has('tab-note-head-interface')) return;
  const settings = settingsOf(head, 'tied-properties');
  const opensLine = tie.bound(LEFT)?.breakStatus === RIGHT;
  showTiedHead(head, opensLine && (isVisibleBy(settings) || !hasOneTieSetting(head.cx)), settings);
});

export const handleRepeatTiedHead: Callback<boolean> = action(
  'repeat-tie::handle-tab-note-head',
  (tie) => {
    const head = tie.get(O.noteHead);
    if (!head?.has('tab-note-head-interface')) return;
    const settings = settingsOf(head, 'repeat-tied-properties');
    showTiedHead(head, isVisibleBy(settings), settings);
  },
);

/** For a head whose `tied-properties` say that it is tied. Real ties see to their heads themselves. */
export const handleStatedTies: Callback<boolean> = action('tab-note-head::handle-ties', (head) => {
  const settings = lookup(head.get(P.details), 'tied-properties');
  if (lookup(settings, 'repeat-tied') === true) showTiedHead(head, isVisibleBy(settings), settings);
  else if (lookup(settings, 'tied') === true) showTiedHead(head, false, settings);
});

export const nearerSlur: Callback<readonly Point[]> = callback(
  'slur::move-closer-to-tab-note-heads',
  P.controlPoints,
  (slur) => {
    const shift = SLUR_APPROACH * staffSpace(slur) * slur.number(P.direction);
    return usual(slur, P.controlPoints)?.map(({ x, y }) => point(x, y - shift));
  },
);

export const slideRise: Callback<number> = pureCallback(
  'glissando::calc-tab-extra-dy',
  P.extraDy,
  (slide) => {
    const [from, to] = [LEFT, RIGHT].map((side) => (slide.original ?? slide).bound(side));
    const [start, end] = [from, to].map((head) => head?.event?.get(M.pitch));
    if (!start || !end) return 0;
    return SLIDE_RISE * Math.sign(end.tones.compare(start.tones));
  },
);

/** A slide from a fret in parentheses starts after them. */
export const printSlide: Callback<Stencil> = callback(
  'glissando::draw-tab-glissando',
  P.stencil,
  (slide) => {
    if (slide.bound(LEFT)?.get(P.displayCautionary)) {
      slide.set(P.boundDetails, withEntry(slide.get(P.boundDetails), ['left', 'padding'], 0.5));
    }
    return printLine.compute(slide);
  },
);

function stemSeparation(stem: Grob): number {
  if (stem.get(P.durationLog) !== HALF_NOTE_LOG) return 0;
  return stem.get(P.doubleStemSeparation) ?? DOUBLE_STEM_SEPARATION;
}

/** Numbers cannot be hollow, so a half note is shown by two stems. */
export const printDoubleStem: Callback<Stencil> = callback(
  'tabvoice::draw-double-stem-for-half-notes',
  P.stencil,
  (stem) => {
    const single = printStem.compute(stem);
    const gap = stemSeparation(stem);
    return single && gap ? single.plus(single.moved(gap, 0)).aligned(X, CENTER) : single;
  },
);

export const doubleStemWidth: Callback<Interval> = callback(
  'tabvoice::make-double-stem-width-for-half-notes',
  P.XExtent,
  (stem) => usual(stem, P.XExtent)?.widened(stemSeparation(stem) / 2),
);

/** Tremolo strokes keep their usual size between the wider lines. */
export const tremoloWidth: Callback<number> = pureCallback(
  'stem-tremolo::calc-tab-width',
  P.beamWidth,
  (tremolo) => (usual(tremolo, P.beamWidth) ?? 0) / staffSpace(tremolo),
);

export const tremoloSpacing: Callback<number> = pureCallback(
  'stem-tremolo::calc-tab-length-fraction',
  P.lengthFraction,
  (tremolo) => 1 / staffSpace(tremolo),
);
