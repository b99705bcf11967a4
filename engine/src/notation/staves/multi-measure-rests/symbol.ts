import { CENTER, Interval, LEFT, RIGHT, X, interval } from '../../../base/index.ts';
import { Stencil, boxStencil } from '../../../drawing/index.ts';
import type { Grob } from '../../../interpret/index.ts';
import { grobGlyph, lineThickness, staffSpace } from '../../../layout/index.ts';
import { Moment } from '../../../music/index.ts';
import { T, as, toArray } from '../../../scheme/index.ts';
import { restGlyphName, restPosition } from '../../notes/rests/index.ts';
import { P } from './words.ts';

/** The share of its measure that the bar of a long rest fills. */
const BAR_SHARE = 0.7;
/** The space beside a row of rests, as a multiple of the space between them. */
const OUTER_GAP_RATIO = 1.5;
/** Between rests when there is no room to share out, in staff spaces. */
const LEAST_GAP = 1;

export function measureLengthOf(spanner: Grob): Moment {
  return (spanner.original ?? spanner).bound(LEFT)?.get(P.measureLength) ?? Moment.of(1);
}

function roundsUp(rest: Grob, measure: number): boolean {
  const exceptions = toArray(rest.get(P.roundUpExceptions)).map((each) => as(T.fraction, each));
  const isException = exceptions.some((each) => each && each[0] / each[1] === measure);
  return isException || rest.get(P.roundUpToLongerRest) === true;
}

/** The longest usable rest that is no longer than a length, or failing that the shortest. */
function logWithin(usable: readonly number[], length: number): number {
  return Math.min(Math.max(...usable), ...usable.filter((log) => 2 ** -log <= length));
}

/** The rests that add up to its measures, the longest first, as duration logs. */
function restLogs(rest: Grob): number[] {
  const usable = rest.get(P.usableDurationLogs) ?? [];
  if (usable.length === 0) return [0];
  const measure = measureLengthOf(rest).main.toNumber();
  const unit = logWithin(
    usable,
    roundsUp(rest, measure) ? 2 ** Math.ceil(Math.log2(measure)) : measure,
  );
  const logs: number[] = [];
  for (
    let left = rest.number(P.measureCount) * 2 ** -unit;
    left > 0;
    left -= 2 ** -logs[logs.length - 1]
  ) {
    logs.push(logWithin(usable, left));
  }
  return logs;
}

/** The line that a breve rest stands on. A whole rest hangs from the one above. */
function baseLine(rest: Grob, logs: readonly number[]): number {
  const direction = rest.number(P.direction);
  const isByWhole = logs[0] === 0 || (direction === CENTER && logs[0] < 0);
  return isByWhole ? restPosition(rest, 0, direction) - 2 : restPosition(rest, 1, direction);
}

function rowOfRests(rest: Grob, room: number): Stencil {
  const logs = restLogs(rest);
  const stated = rest.get(P.staffPosition);
  const base = stated ?? baseLine(rest, logs);
  const glyphs = logs.map((log) => {
    const position = log === 0 ? base + 2 : base;
    const glyph = grobGlyph(
      rest,
      restGlyphName(rest, log, rest.get(P.style) ?? 'default', position),
    );
    return glyph.moved(0, ((position - (stated ?? 0)) * staffSpace(rest)) / 2);
  });
  const free = glyphs.reduce((left, glyph) => left - glyph.x.length, room);
  const share = free < 0 ? LEAST_GAP : free / (glyphs.length - 1 + 2 * OUTER_GAP_RATIO);
  const gap = Math.min(share, Math.max(LEAST_GAP, rest.number(P.maxSymbolSeparation)));
  return glyphs.reduce((row, glyph) => row.beside(X, RIGHT, glyph, gap), Stencil.EMPTY);
}

function longBar(rest: Grob, room: number): Stencil {
  const space = staffSpace(rest);
  const hair = rest.number(P.hairThickness) * lineThickness(rest) * space;
  const thick = rest.number(P.thickThickness) * lineThickness(rest) * space;
  const blot = 0.8 * Math.min(hair, thick / 2);
  const bar = boxStencil(
    interval(0, Math.max(0, BAR_SHARE * room - 2 * hair)),
    Interval.ZERO.widened(thick / 2),
  );
  const end = boxStencil(interval(0, hair), interval(-space, space), blot);
  return bar.beside(X, LEFT, end).beside(X, RIGHT, end);
}

/** A few measures are shown by rests, many by a thick bar. It is centred on zero. */
export function restSymbol(rest: Grob, room: number): Stencil {
  const isLong = rest.number(P.measureCount) > rest.number(P.expandLimit);
  return (isLong ? longBar(rest, room) : rowOfRests(rest, room)).aligned(X, CENTER);
}
