import { Rational, byDialect } from '../../base/index.ts';
import {
  Duration,
  M,
  type Markup,
  type Music,
  isMarkup,
  sequential,
  setByPath,
} from '../../music/index.ts';
import { Pair, T, isExact, isNumber, rounded, toNumber } from '../../scheme/index.ts';
import { isAtDuration, readDuration } from './durations.ts';
import { readFullMarkup } from './markup.ts';
import { isComputed, readComputedValue } from './names.ts';
import type { Parser } from './parser.ts';
import { readCount } from './repeats.ts';

const tempoRules = byDialect({
  '2.24': { roundsRange: true, isMoment: true },
  '2.26': { roundsRange: false, isMoment: false },
});

/** Beats a minute: a whole number, or any exact fraction from Scheme. */
function readRate(p: Parser): Rational {
  const token = p.next;
  if (!isComputed(token)) return Rational.of(readCount(p));
  const value = readComputedValue(p);
  const isRate = isNumber(value) && (isExact(value) || T.index.test(value)) && toNumber(value) >= 0;
  return isRate
    ? T.rational.decode(value)
    : p.fail('not an unsigned integer or fraction', p.since(token));
}

function readTempoText(p: Parser): Markup | undefined {
  const token = p.next;
  if (isAtDuration(p)) return undefined;
  if (token.kind === 'string' || token.kind === 'word') return p.take().text;
  if (token.kind !== '\\markup' && !isComputed(token)) p.unexpected('a text or a duration');
  const value = isComputed(token) ? readComputedValue(p) : readFullMarkup(p);
  if (isMarkup(value)) return value;
  if (!(value instanceof Duration)) p.fail('markup expected', p.since(token));
  p.scanner.putBack('value', value, p.since(token));
  return undefined;
}

/** `\tempo "Allegro" 4 = 120-132`, with either of its parts. */
export function readTempo(p: Parser): Music {
  const first = p.take();
  const text = readTempoText(p);
  if (!isAtDuration(p)) return p.make('TempoChangeEvent', first).set(M.text, text);
  const unit = readDuration(p);
  p.expect('=');
  const slowest = readRate(p);
  const fastest = p.acceptSequel('-') ? readRate(p) : undefined;
  const event = p.make('TempoChangeEvent', first).set(M.text, text).set(M.tempoUnit, unit);
  const count = T.rational.encode(slowest);
  event.set(M.metronomeCount, fastest ? new Pair(count, T.rational.encode(fastest)) : count);
  const middle = slowest.plus(fastest ?? slowest).over(2);
  const { roundsRange, isMoment } = tempoRules(p.cx);
  const beats = fastest && roundsRange ? T.rational.decode(rounded(middle, 'round')) : middle;
  const wholes = unit.length.times(beats);
  const value = isMoment ? wholes : T.rational.encode(wholes.main);
  const speed = setByPath(['Score', 'tempoWholesPerMinute'], value) as Music;
  return sequential([event, speed]).at(event.origin);
}
