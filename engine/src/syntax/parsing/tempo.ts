import { Rational } from '../../base/index.ts';
import {
  Duration,
  M,
  type Markup,
  type Music,
  isMarkup,
  sequential,
  setByPath,
} from '../../music/index.ts';
import { Pair } from '../../scheme/index.ts';
import { isAtDuration, readDuration } from './durations.ts';
import { readFullMarkup } from './markup.ts';
import { isComputed, readComputedValue } from './names.ts';
import type { Parser } from './parser.ts';
import { readCount } from './repeats.ts';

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
  const slowest = readCount(p);
  const fastest = p.acceptSequel('-') ? readCount(p) : undefined;
  const event = p.make('TempoChangeEvent', first).set(M.text, text).set(M.tempoUnit, unit);
  event.set(M.metronomeCount, fastest === undefined ? slowest : new Pair(slowest, fastest));
  const beats = Rational.of(Math.round((slowest + (fastest ?? slowest)) / 2));
  const speed = setByPath(['Score', 'tempoWholesPerMinute'], unit.length.times(beats)) as Music;
  return sequential([event, speed]).at(event.origin);
}
