import { Rational } from '../../base/index.ts';
import { Duration, scaleType } from '../../music/index.ts';
import { as } from '../../scheme/index.ts';
import type { Parser } from './parser.ts';

const SHORTEST_LOG = 20;
const MAX_DOTS = 20;

/** The log of a note value that is written as this number, if it is a power of two. */
export function logOfNoteValue(value: number): number | undefined {
  const log = Math.log2(value);
  return Number.isInteger(log) && log >= 0 && log <= SHORTEST_LOG ? log : undefined;
}

export function isAtDuration(p: Parser): boolean {
  const { kind, value } = p.next;
  return kind === 'integer' || (kind === 'value' && value instanceof Duration);
}

function readFactor(p: Parser): Rational {
  const token = p.next;
  const isWritten = token.kind === 'integer' || token.kind === 'fraction';
  if (!isWritten && token.kind !== 'value' && token.kind !== 'scheme') p.unexpected('a factor');
  const factor = as(scaleType, isWritten ? p.take().value : p.takeValue());
  if (factor?.isFinite) return factor;
  p.error('not a multiplier', p.placeOf(token));
  return Rational.ONE;
}

/** A note value with its dots and factors. */
export function readDuration(p: Parser): Duration {
  if (!isAtDuration(p)) p.unexpected('a duration');
  const token = p.take();
  const named = token.value instanceof Duration ? token.value : undefined;
  let log = named ? named.log : logOfNoteValue(token.value as number);
  if (log === undefined) {
    p.error(`not a duration: ${token.source}; note values are 1, 2, 4, 8, 16...`, p.placeOf(token));
    log = p.duration.log;
  }
  let dots = named?.dots ?? 0;
  while (p.accept('.')) dots = Math.min(dots + 1, MAX_DOTS);
  let factor = named?.factor ?? Rational.ONE;
  while (p.accept('*')) factor = factor.times(readFactor(p));
  const last = p.duration;
  const isSame = last.log === log && last.dots === dots && last.factor.equals(factor);
  return isSame ? last : new Duration(log, dots, factor);
}

/** The duration of a note: its own, which the notes after it inherit, or the one it inherits. */
export function readNoteDuration(p: Parser): Duration {
  if (isAtDuration(p)) p.duration = readDuration(p);
  return p.duration;
}
