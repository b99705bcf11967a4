// What a piece of a broken spanner may ask about its other pieces.
import type { Direction } from '../../base/index.ts';
import type { Grob } from './grob.ts';
import type { LineSpan, Question } from './sheet.ts';

function spanOf({ copiedFrom, sheet }: Grob): LineSpan | undefined {
  return copiedFrom?.isSpanner ? sheet.lines?.spanOf(copiedFrom) : undefined;
}

function lineOf(grob: Grob): number {
  return grob.system?.rank ?? 0;
}

/** Which piece of its spanner a grob is, from 0. What is not broken is its own first piece. */
export function pieceIndex(grob: Grob): number {
  const span = spanOf(grob);
  return span ? lineOf(grob) - span.first : 0;
}

export function pieceCount(grob: Grob): number {
  const span = spanOf(grob);
  return span ? span.last - span.first + 1 : 1;
}

/** Whether its spanner has a piece on the line before or after, be that seen or not. */
export function goesOn(piece: Grob, side: Direction): boolean {
  const { copiedFrom, sheet } = piece;
  return (
    copiedFrom !== undefined && (sheet.lines?.goesOn(copiedFrom, lineOf(piece), side) ?? false)
  );
}

/**
 * Asks about the whole of a grob, such as a staff, that may reach through the score. A system then
 * depends on the answer alone, and not on every line, as it would through `original`.
 */
export function askWhole<Answer>(
  question: Question<Answer>,
  grob: Grob,
  start: number,
  end: number,
): Answer {
  const { copiedFrom, sheet } = grob;
  const whole = copiedFrom?.isSpanner ? copiedFrom : sheet.sourceOf(grob);
  const answer = question(whole, start, end);
  sheet.lines?.noteAnswer(question, whole, start, end, answer);
  return answer;
}

/** The piece on the line before or after. That line has to be drafted, so this is for rare cases. */
export function neighborOf(piece: Grob, side: Direction): Grob | undefined {
  const { original, sheet } = piece;
  if (!original || !goesOn(piece, side)) return undefined;
  return sheet.lines?.formOn(original, lineOf(piece) + side);
}

/** All the pieces of its spanner, itself too. Their lines have to be drafted. */
export function siblingsOf(piece: Grob): Grob[] {
  const { original, sheet } = piece;
  const count = pieceCount(piece);
  if (!original || count === 1) return [piece];
  const first = lineOf(piece) - pieceIndex(piece);
  const pieces = Array.from({ length: count }, (_, i) => sheet.lines?.formOn(original, first + i));
  return pieces.filter((each) => each !== undefined);
}

/** A bound of the whole spanner, in whichever line it stands. Another line has to be drafted. */
export function wholeBound(piece: Grob, side: Direction): Grob | undefined {
  const { original, sheet } = piece;
  if (!original) return piece.bound(side);
  const bound = original.bound(side);
  const line = bound && sheet.lines ? sheet.lines.lineOf(bound) : -1;
  return bound && line >= 0 ? sheet.lines?.formOn(bound, line) : bound;
}

/** What stands for a grob of the sheet beside another grob: its copy, once that is in a system. */
export function formBeside(made: Grob, { sheet, system }: Grob): Grob | undefined {
  return system ? sheet.lines?.formOn(made, system.rank) : made;
}
