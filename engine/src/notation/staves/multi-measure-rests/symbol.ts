// A few silent measures are shown by a row of rests that can be counted, and many by a thick bar.
import { CENTER, Interval, LEFT, RIGHT, X, interval } from '../../../base/index.ts';
import { Stencil, boxStencil } from '../../../drawing/index.ts';
import type { Grob } from '../../../interpret/index.ts';
import { grobGlyph, lineThickness, staffSpace } from '../../../layout/index.ts';
import { restGlyphName, restPosition } from '../../notes/rests/index.ts';
import { restLogs } from './counting.ts';
import { FIGURES } from './figures.ts';
import { P } from './words.ts';

const [WHOLE, HALF] = [0, 1];
/** In staff positions: a whole rest hangs from the line above the one that the others stand on. */
const HANG = 2;

/**
 * The line that the row stands on. A row that is led by a whole rest is where that rest would be,
 * and so is one of longer rests that has the staff to itself. Any other is where a half rest would be.
 */
function floorOf(rest: Grob, leader: number): number {
  const direction = rest.number(P.direction);
  const hangs = leader === WHOLE || (leader < WHOLE && direction === CENTER);
  return hangs ? restPosition(rest, WHOLE, direction) - HANG : restPosition(rest, HALF, direction);
}

/** The gaps and the margins share what the rests leave, but a row must not fall apart. */
function gapOf(rest: Grob, glyphs: readonly Stencil[], room: number): number {
  const { margin, fixedGap } = FIGURES.row;
  const spare = glyphs.reduce((left, glyph) => left - glyph.x.length, room);
  if (spare < 0) return fixedGap;
  const widest = Math.max(fixedGap, rest.number(P.maxSymbolSeparation));
  return Math.min(widest, spare / (glyphs.length - 1 + 2 * margin));
}

function rowOfRests(rest: Grob, room: number): Stencil {
  const logs = restLogs(rest);
  // A stated position moves the whole grob.
  const stated = rest.get(P.staffPosition);
  const floor = stated ?? floorOf(rest, logs[0]);
  const style = rest.get(P.style) ?? 'default';
  const glyphs = logs.map((log) => {
    const position = log === WHOLE ? floor + HANG : floor;
    const glyph = grobGlyph(rest, restGlyphName(rest, log, style, position));
    return glyph.moved(0, ((position - (stated ?? 0)) * staffSpace(rest)) / 2);
  });
  const gap = gapOf(rest, glyphs, room);
  return glyphs.reduce((row, glyph) => row.beside(X, RIGHT, glyph, gap), Stencil.EMPTY);
}

/** A beam between two posts, which reach the staff lines above and below it. */
function longBar(rest: Grob, room: number): Stencil {
  const { share, rounding } = FIGURES.bar;
  const space = staffSpace(rest);
  const hair = rest.number(P.hairThickness) * lineThickness(rest) * space;
  const thick = rest.number(P.thickThickness) * lineThickness(rest) * space;
  const beam = boxStencil(
    interval(0, Math.max(0, share * room - 2 * hair)),
    Interval.ZERO.widened(thick / 2),
  );
  const blot = rounding * Math.min(hair, thick / 2);
  const post = boxStencil(interval(0, hair), interval(-space, space), blot);
  return beam.beside(X, LEFT, post).beside(X, RIGHT, post);
}

/** It is centred on zero. */
export function restSymbol(rest: Grob, room: number): Stencil {
  const isLong = rest.number(P.measureCount) > rest.number(P.expandLimit);
  return (isLong ? longBar(rest, room) : rowOfRests(rest, room)).aligned(X, CENTER);
}
