import { type Compilation, Rational } from '../../../base/index.ts';
import { type Context, contextType } from '../../../interpret/index.ts';
import { type Pitch, pitchType } from '../../../music/index.ts';
import { Pair, Procedure, type Scm, Sym, T, cons, decodeArguments } from '../../../scheme/index.ts';
import { type Memory, keyMemory, recall } from './memory.ts';

/** What a note needs, as flags. */
export type Need = number;
const NOTHING: Need = 0;
export const SIGN: Need = 1;
/** A natural before the sign, to cancel a stronger alteration. */
export const CANCELLATION: Need = 2;

type Check = (context: Context, pitch: Pitch, bar: number) => Need;

/** A built-in entry of `autoAccidentals`. To Scheme it gives `(needs-natural . needs-sign)`. */
class AccidentalRule extends Procedure {
  constructor(
    readonly name: string,
    readonly check: Check,
  ) {
    super();
  }

  valueIn(): Scm {
    return this;
  }

  apply(_cx: Compilation, args: readonly Scm[]): Scm {
    const types = [contextType, pitchType, T.integer] as const;
    const [context, pitch, bar] = decodeArguments<[Context, Pitch, number]>(this.name, types, args);
    const need = this.check(context, pitch, bar);
    return cons((need & CANCELLATION) !== 0, (need & SIGN) !== 0);
  }
}

function needAfter(previous: Memory | undefined, { alteration }: Pitch): Need {
  const before = previous ? previous.alteration : Rational.ZERO;
  if (!before) return SIGN;
  if (before.equals(alteration)) return NOTHING;
  const isWeaker = before.sign === alteration.sign && before.sign * before.compare(alteration) > 0;
  return isWeaker ? SIGN | CANCELLATION : SIGN;
}

export interface Reach {
  readonly anyOctave: boolean;
  /** For how many bars after its own a note is remembered. */
  readonly bars: number;
  /** A note that is not remembered gets a sign, even a natural. */
  readonly marksFirst?: boolean;
}

/** The usual rule: a sign where the pitch differs from the last such note, or else from the key. */
export function memoryRule({ anyOctave, bars, marksFirst }: Reach): AccidentalRule {
  return new AccidentalRule('accidental-rule', (context, pitch, bar) => {
    const last = recall(context, pitch, anyOctave);
    const isRecent = last !== undefined && bar <= (last.bar ?? Infinity) + bars;
    const previous = isRecent ? last : keyMemory(context, pitch);
    return marksFirst && !previous ? SIGN : needAfter(previous, pitch);
  }).madeFrom(anyOctave, bars, marksFirst);
}

function isRepetition(last: Memory | undefined, context: Context, bar: number): boolean {
  return last?.bar === bar && last.end !== undefined && last.end.equals(context.now);
}

/** Every note outside the key has a sign, unless it directly repeats the one before. */
export const NEO_MODERN: AccidentalRule = new AccidentalRule(
  'neo-modern-accidental-rule',
  (context, pitch, bar) => {
    const last = recall(context, pitch, false);
    const key = keyMemory(context, pitch);
    if (!last && !key) return NOTHING;
    const isInKey = pitch.alteration.equals(key?.alteration ?? Rational.ZERO);
    return isInKey || isRepetition(last, context, bar) ? NOTHING : SIGN;
  },
);

export const DODECAPHONIC: AccidentalRule = new AccidentalRule('dodecaphonic-rule', () => SIGN);

export const DODECAPHONIC_NO_REPEAT: AccidentalRule = new AccidentalRule(
  'dodecaphonic-no-repeat-rule',
  (context, pitch, bar) => {
    const last = recall(context, pitch, false);
    const isSame = isRepetition(last, context, bar) && last?.alteration?.equals(pitch.alteration);
    return isSame ? NOTHING : SIGN;
  },
);

/** Every sharp and flat of the key is recalled, unless the note directly repeats the one before. */
export const TEACHING: AccidentalRule = new AccidentalRule(
  'teaching-accidental-rule',
  (context, pitch, bar) => {
    const isPlain = pitch.alteration.isZero;
    return isPlain || isRepetition(recall(context, pitch, false), context, bar) ? NOTHING : SIGN;
  },
);

function applyRule(rule: Procedure, context: Context, pitch: Pitch, bar: number): Need {
  if (rule instanceof AccidentalRule) return rule.check(context, pitch, bar);
  const result = rule.apply(context.cx, [context, pitch, bar]);
  if (!(result instanceof Pair)) return NOTHING;
  return (result.car === true ? CANCELLATION : NOTHING) | (result.cdr === true ? SIGN : NOTHING);
}

/** Runs a list of rules. A context's name in it says whose memory the following rules consult. */
export function needByRules(
  rules: Scm | undefined,
  voice: Context,
  pitch: Pitch,
  bar: number,
): Need {
  let need = NOTHING;
  let context = voice;
  for (let rest = rules; rest instanceof Pair; rest = rest.cdr) {
    const rule = rest.car;
    if (rule instanceof Sym) context = context.find(rule.name) ?? context;
    else if (rule instanceof Procedure) need |= applyRule(rule, context, pitch, bar);
  }
  return need;
}
