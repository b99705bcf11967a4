import { Slot } from '../../base/index.ts';
import { isExact } from '../arithmetic.ts';
import { outOfRange } from '../errors.ts';
import { type Definition, define } from '../module.ts';
import { formatNumber } from '../number-syntax.ts';
import { optional, primitive } from '../primitive.ts';
import { T, isNumber, plainType, toNumber } from '../type.ts';
import { type Scm, inexact } from '../values.ts';
import { NUMBER } from './numbers.ts';

/** Random numbers are the same in every run, until the file seeds them itself. */
class RandomState {
  constructor(public seed: number = 1) {}

  /** Lehmer's generator with the multiplier of Park and Miller. */
  next(): number {
    const modulus = 2 ** 31 - 1;
    this.seed = (this.seed * 48_271) % modulus || 1;
    return this.seed / modulus;
  }
}

const DEFAULT_RANDOM_STATE = new Slot(() => new RandomState());
const RANDOM_STATE = plainType<RandomState>(
  'random-state?',
  'random state',
  (value) => value instanceof RandomState,
);

function seeded(seed: Scm): RandomState {
  const text = isNumber(seed) ? formatNumber(seed) : String(seed);
  return new RandomState([...text].reduce((sum, sign) => (sum * 31 + sign.charCodeAt(0)) % 1e9, 7));
}

export const RANDOM_PROCEDURES: readonly Definition[] = [
  define('*random-state*', (cx) => cx.use(DEFAULT_RANDOM_STATE)),
  primitive('random', [NUMBER, optional(RANDOM_STATE)], NUMBER, (cx, limit, state) => {
    if (!(toNumber(limit) > 0)) throw outOfRange('random', limit);
    const value = (state ?? cx.use(DEFAULT_RANDOM_STATE)).next() * toNumber(limit);
    return isExact(limit) ? Math.floor(value) : inexact(value);
  }),
  primitive('random:uniform', [optional(RANDOM_STATE)], T.real, (cx, state) =>
    (state ?? cx.use(DEFAULT_RANDOM_STATE)).next(),
  ),
  // By the method of Box and Muller.
  primitive(
    'random:normal',
    [optional(RANDOM_STATE)],
    T.real,
    (cx, state = cx.use(DEFAULT_RANDOM_STATE)) =>
      Math.sqrt(-2 * Math.log(state.next())) * Math.cos(2 * Math.PI * state.next()),
  ),
  primitive(
    'random:exp',
    [optional(RANDOM_STATE)],
    T.real,
    (cx, state = cx.use(DEFAULT_RANDOM_STATE)) => -Math.log(state.next()),
  ),
  primitive('seed->random-state', [T.any], RANDOM_STATE, (_cx, seed) => seeded(seed)),
  primitive('random-state-from-platform', [], RANDOM_STATE, (cx) =>
    seeded(cx.host.now().getTime()),
  ),
  primitive(
    'copy-random-state',
    [optional(RANDOM_STATE)],
    RANDOM_STATE,
    (cx, state) => new RandomState((state ?? cx.use(DEFAULT_RANDOM_STATE)).seed),
  ),
];
