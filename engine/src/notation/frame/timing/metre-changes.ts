import { type Compilation, Rational, byDialect } from '../../../base/index.ts';
import {
  type Context,
  type Notation,
  SimpleIterator,
  contextType,
  findOrCreate,
  streamEvent,
} from '../../../interpret/index.ts';
import {
  Duration,
  type Key,
  type Metre,
  Moment,
  type Music,
  abbreviatedMetre,
  applyContext,
  declareElements,
  declareSetting,
  inContext,
  isSaneMetre,
  isSimpleMetre,
  metreLength,
  metreType,
  music,
  musicFunction,
  musicType,
  sequential,
  simpleMetre,
} from '../../../music/index.ts';
import {
  type Definition,
  NIL,
  Pair,
  type Procedure,
  type Scm,
  T,
  isExact,
  isNumber,
  optional,
  primitive,
  unionType,
} from '../../../scheme/index.ts';
import { beatsOf, statedStructure, structureType } from './beat-settings.ts';
import { C, M } from './words.ts';

/** Both numbers of common time. */
const COMMON = 4;

/** Whether Scheme sees `\time 3/4` as music with a `numerator` and a `denominator`. */
const spellsOutFraction = byDialect({ '2.24': true, '2.26': false });

/** What `\polymetric` sets. The length of the bar stays with the context that keeps time. */
const LOCAL_KEYS: readonly Key<unknown>[] = [
  C.timeSignature,
  C.beatBase,
  C.beatStructure,
  C.submeasureStructure,
  C.beamExceptions,
  C.meterScalingFactor,
];

function metreIn(change: Music): Metre {
  const fraction = [
    change.get(M.numerator) ?? COMMON,
    change.get(M.denominator) ?? COMMON,
  ] as const;
  return change.get(M.timeSignature) ?? simpleMetre(fraction);
}

function setBeats(context: Context, metre: Metre, structure: Scm = NIL): void {
  const usual = beatsOf(metre, context.get(C.timeSignatureSettings));
  const beats = { ...usual, ...statedStructure(structure) };
  context.set(C.timeSignature, [...metre]);
  context.set(C.beatBase, new Moment(beats.base));
  context.set(C.beatStructure, beats.structure);
  context.set(C.submeasureStructure, beats.submeasures);
  context.set(C.beamExceptions, beats.beamExceptions);
}

function setReferenceMetre(timing: Context, change: Music): void {
  const metre = metreIn(change);
  if (!isSaneMetre(metre))
    return timing.cx.diagnostics.warning('unsupported time signature', change.origin);
  setBeats(timing, metre, change.get(M.beatStructure));
  timing.set(C.measureLength, new Moment(metreLength(metre)));
}

function checkBarLength(context: Context, length: Rational, { origin }: Music): void {
  const reference = context.find('Timing')?.get(C.timeSignature);
  if (!reference || metreLength(reference).equals(length)) return;
  const { diagnostics } = context.cx;
  diagnostics.warning(`conflicting measure length: ${length}`, origin);
  diagnostics.warning(`measure length in Timing context: ${metreLength(reference)}`, origin);
}

/** Without a time signature, the change brings back that of the context which keeps time. */
function setLocalMetre(context: Context, change: Music): void {
  if (context.definition.isAlias('Timing'))
    return context.cx.diagnostics.warning('ignoring in Timing context', change.origin);
  const metre = change.get(M.timeSignature);
  if (!metre || !isSaneMetre(metre)) return LOCAL_KEYS.forEach((key) => context.unset(key));
  const factor = change.get(M.duration)?.length.main ?? Rational.ONE;
  setBeats(context, metre, change.get(M.beatStructure));
  context.set(C.meterScalingFactor, factor);
  // The `\time` that it must agree with may come later in this moment.
  context.interpretation.afterMusic(() =>
    checkBarLength(context, metreLength(metre).times(factor), change),
  );
}

/** Beside whole staves, a change of time must not make a staff of its own. */
function timingOf(context: Context): Context | undefined {
  return context.find('Timing') ?? findOrCreate(context, { type: 'Timing', id: '' });
}

function changeMetre(context: Context, change: Music): void {
  const timing = timingOf(context);
  if (timing) setReferenceMetre(timing, change);
  const isFraction = change.name === 'TimeSignatureMusic';
  const event = streamEvent(
    isFraction ? 'time-signature-event' : 'reference-time-signature-event',
    change.origin,
  );
  if (isFraction)
    event.set(M.numerator, change.get(M.numerator)).set(M.denominator, change.get(M.denominator));
  else event.set(M.timeSignature, metreIn(change));
  context.send(event);
}

class ReferenceMetreIterator extends SimpleIterator {
  /** At the very start, the music that follows goes on within the context that keeps time. */
  override start(context: Context, time: Rational): void {
    const entersScore = !context.parent && this.music.name !== 'TimeSignatureMusic';
    super.start((entersScore && timingOf(context)) || context, time);
  }

  protected override play(): void {
    changeMetre(this.context, this.music);
  }
}

class LocalMetreIterator extends SimpleIterator {
  protected override play(): void {
    const { context, music: change } = this;
    setLocalMetre(context, change);
    const event = streamEvent('polymetric-time-signature-event', change.origin);
    context.send(event.set(M.timeSignature, change.get(M.timeSignature)));
  }
}

export const METRE_ITERATORS: Notation['iterators'] = {
  TimeSignatureMusic: (change) => new ReferenceMetreIterator(change),
  ReferenceTimeSignatureMusic: (change) => new ReferenceMetreIterator(change),
  PolymetricTimeSignatureMusic: (change) => new LocalMetreIterator(change),
};

function asSetting(set: (context: Context, change: Music) => void): (change: Music) => Procedure {
  return (change) =>
    primitive('set-time-signature', [contextType], T.void, (_cx, context) => set(context, change));
}

declareElements('TimeSignatureMusic', (change) => [
  inContext('Timing', applyContext(asSetting(changeMetre)(change))),
]);
declareSetting('ReferenceTimeSignatureMusic', asSetting(setReferenceMetre));
declareSetting('PolymetricTimeSignatureMusic', asSetting(setLocalMetre));

/** Time cannot be kept by a number such as 2.3; a whole one will do, however it is written. */
function isExactThroughout(value: Scm): boolean {
  if (value instanceof Pair) return isExactThroughout(value.car) && isExactThroughout(value.cdr);
  return !isNumber(value) || isExact(value) || T.integer.test(value);
}

function timeChange(cx: Compilation, structure: Scm, metre: Metre | undefined): Music {
  if (!metre || !isSaneMetre(metre)) {
    cx.diagnostics.warning('unsupported time signature', cx.location);
    return sequential([]);
  }
  const numbers = isSimpleMetre(metre) ? [metre[0].counts[0], metre[0].unit] : [];
  const isFraction = numbers.length > 0 && numbers.every(({ den }) => den === 1);
  const change =
    isFraction && spellsOutFraction(cx)
      ? music(
          'TimeSignatureMusic',
          M.numerator.is(numbers[0].num),
          M.denominator.is(numbers[1].num),
        )
      : music('ReferenceTimeSignatureMusic', M.timeSignature.is(metre));
  return change.set(M.beatStructure, structure);
}

/** Its duration is a whole note, which records how the music around it is scaled. */
function localChange(cx: Compilation, change: Music | undefined): Music {
  const local = music('PolymetricTimeSignatureMusic', M.duration.is(new Duration(0)));
  if (!change) return local;
  if (!change.is('time-signature-music')) {
    cx.diagnostics.warning('\\polymetric needs \\time, \\timeAbbrev or \\default', cx.location);
    return change;
  }
  local.set(M.timeSignature, metreIn(change));
  return local.set(M.beatStructure, change.get(M.beatStructure));
}

export const METRE_COMMANDS: readonly Definition[] = [
  musicFunction(
    'time',
    'Sets the time signature, perhaps with the lengths of its beats.',
    [optional(structureType, NIL), unionType(metreType.name, metreType.description, metreType)],
    (cx, structure, value) =>
      timeChange(cx, structure, isExactThroughout(value) ? metreType.decode(value) : undefined),
  ),
  musicFunction(
    'timeAbbrev',
    'Sets a time signature whose fractions are written as lists, such as 3,2,8.',
    [T.pair],
    (cx, lists) =>
      timeChange(cx, NIL, isExactThroughout(lists) ? abbreviatedMetre(lists) : undefined),
  ),
  musicFunction(
    'polymetric',
    'Makes a `\\time` hold for the current context alone; `\\default` takes it back.',
    [optional(musicType)],
    localChange,
  ),
];
