import { type Rational, START, STOP, Slot } from '../../../base/index.ts';
import {
  CONTEXT_KEY_REGISTRY,
  type Context,
  SequentialIterator,
  SimpleIterator,
  bottomOf,
  eventOf,
} from '../../../interpret/index.ts';
import {
  Moment,
  type Music,
  findMusic,
  music,
  musicLength,
  musicStart,
} from '../../../music/index.ts';
import { doing, signal } from './repeat-signals.ts';
import { C, M } from './words.ts';

/** A volta or segno repeat while it is played. */
interface Repeat {
  readonly music: Music;
  readonly count: number;
  readonly isSegno: boolean;
  /** Whether it gets its signs and brackets. */
  readonly isNotated: boolean;
  readonly start: Rational;
  readonly end: Rational;
  /** That of the outermost alternatives within it. */
  readonly depth: number;
  /** The depth of the innermost alternatives that close its body and show where to go back. */
  endingDepth: number;
  /** Whether brackets within its body have told the passes, so that its sign need not count them. */
  hasBrackets: boolean;
}

interface Setting {
  readonly repeat: Repeat;
  /** 1 for the outermost group of alternatives. */
  readonly depth: number;
  /** The same, but groups that are shown by coda marks, and so have no brackets, do not count. */
  readonly tier: number;
}

/** The innermost repeat around each group of alternatives, inner repeat and `\fine`. */
const SETTINGS = new Slot(() => new WeakMap<Music, Setting>(), 'scratch');

/** A repeat that is written out has alternatives of its own, but its `\fine` is the outer one's. */
function claimFines(settings: WeakMap<Music, Setting>, inner: Music, setting: Setting): void {
  if (inner.is('folded-repeated-music')) return;
  for (const fine of findMusic(inner, (each) => each.name === 'FineEvent'))
    settings.set(fine, setting);
}

function claimAlternatives(settings: WeakMap<Music, Setting>, part: Music, setting: Setting): void {
  const isGroup = part.name === 'SequentialAlternativeMusic';
  if (isGroup || part.is('folded-repeated-music')) settings.set(part, setting);
  if (part.name === 'FineEvent') settings.set(part, setting);
  if (part.is('repeated-music')) return claimFines(settings, part, setting);
  const element = part.get(M.element);
  const within = isGroup
    ? { ...setting, depth: setting.depth + 1, tier: setting.tier + 1 }
    : setting;
  for (const inner of element ? [element] : (part.get(M.elements) ?? []))
    claimAlternatives(settings, inner, within);
}

/** It takes no time, not even that of a grace note, so there is nothing to repeat. */
function isEmpty(repeat: Music): boolean {
  return musicLength(repeat).isZero && musicStart(repeat).isZero;
}

/** The sign that sends the player back, `times` times. */
function returnSignal(repeat: Repeat, times: number, alternative: number = 0): Music {
  if (!repeat.isSegno)
    return signal(
      repeat.music,
      'volta-repeat-end-event',
      M.returnCount.is(times),
      M.repeatCount.is(repeat.count),
      M.alternativeNumber.is(alternative),
    );
  return signal(
    repeat.music,
    'dal-segno-event',
    M.returnCount.is(times),
    M.alternativeNumber.is(alternative),
    M.repeatBodyStartMoment.is(new Moment(repeat.start)),
  );
}

/** An iterator that makes up its music once it knows when it starts. */
abstract class TimedIterator extends SequentialIterator {
  protected time: Rational = Moment.ZERO.main;

  override start(context: Context, time: Rational): void {
    this.time = time;
    super.start(context, time);
  }
}

export class FoldedRepeatIterator extends TimedIterator {
  protected override get opening(): number {
    return 1;
  }

  protected override elements(context: Context): readonly Music[] {
    const { cx } = context;
    const count = this.music.number(M.repeatCount);
    const isSegno = this.music.name === 'SegnoRepeatedMusic';
    const printsTrivial = !isSegno && context.get(C.printTrivialVoltaRepeats) === true;
    const settings = cx.use(SETTINGS);
    const { depth = 1, tier = 1 } = settings.get(this.music) ?? {};
    const repeat: Repeat = {
      music: this.music,
      count,
      isSegno,
      isNotated: count > 1 || (count === 1 && printsTrivial),
      start: this.time,
      end: this.time.plus(musicLength(this.music).main),
      depth,
      endingDepth: 0,
      hasBrackets: false,
    };
    const endings = this.music.get(M.elements) ?? [];
    const body = [this.music.get(M.element) ?? music('Music')];
    if (endings.length > 0) body.push(music('SequentialAlternativeMusic', M.elements.is(endings)));
    for (const part of body) claimAlternatives(settings, part, { repeat, depth, tier });
    const opening = repeat.isSegno
      ? signal(this.music, 'segno-mark-event')
      : signal(this.music, 'volta-repeat-start-event', M.repeatCount.is(repeat.count));
    const closing = unlessEnded(repeat, 0, () =>
      returnSignal(repeat, isSegno && repeat.hasBrackets ? 1 : repeat.count - 1),
    );
    if (isEmpty(this.music)) return body;
    if (repeat.isNotated) return [opening, ...body, closing];
    // Early notation marks even a section that is sung once.
    return repeat.isSegno || repeat.count < 1 ? body : [...body, closing];
  }
}

/** Whether deeper alternatives close the body is known only once they have been played. */
function unlessEnded(repeat: Repeat, depth: number, sign: () => Music): Music {
  return doing((context) => {
    if (repeat.endingDepth <= depth) sign().get(M.procedure)?.apply(context.cx, [context]);
  });
}

/** The passes that take each alternative. If none is numbered they share them, the first the most. */
function voltasOf(
  alternatives: readonly Music[],
  count: number | undefined,
): (readonly number[])[] {
  if (count === undefined || alternatives.some((each) => each.get(M.voltaNumbers)))
    return alternatives.map((each) => each.get(M.voltaNumbers) ?? []);
  const firstShare = Math.max(1, count - alternatives.length + 1);
  return alternatives.map((_, i) =>
    i > 0 ? [firstShare + i] : Array.from({ length: firstShare }, (_, n) => n + 1),
  );
}

/** Each alternative follows the same music, so it starts at the same place in the bar. */
class SavedMetre {
  private undo: (() => void)[] = [];

  save(context: Context): void {
    const keys = context.cx.use(CONTEXT_KEY_REGISTRY);
    const names = context.get(C.timing) ? (context.get(C.alternativeRestores) ?? []) : [];
    this.undo = names.flatMap((name) => {
      const key = keys.find(name);
      const owner = key && context.whereDefined(key);
      const value = key && context.get(key);
      return owner ? [(): void => owner.set(key, value)] : [];
    });
  }

  restore(): void {
    for (const undo of this.undo) undo();
  }
}

/** Within a written repeat, `\fine` applies only to a later pass, so the music goes on. */
export class FineIterator extends SimpleIterator {
  protected override play(): void {
    const { context, music: fine } = this;
    const isFolded = context.cx.use(SETTINGS).has(fine);
    bottomOf(context).send(eventOf(fine).set(M.fineFolded, isFolded));
  }
}

export class AlternativesIterator extends TimedIterator {
  protected override elements({ cx }: Context): readonly Music[] {
    const alternatives = this.music.get(M.elements) ?? [];
    const settings = cx.use(SETTINGS);
    const { repeat, depth = 1, tier = 1 } = settings.get(this.music) ?? {};
    const voltas = voltasOf(alternatives, repeat?.count);
    for (const lost of alternatives.filter(
      (each, i) => !each.get(M.voltaNumbers) && !voltas[i].length,
    ))
      cx.diagnostics.warning('missing volta specification on alternative element', lost.origin);
    if (!repeat || isEmpty(repeat.music)) return alternatives;
    const end = this.time.plus(musicLength(this.music).main);
    if (repeat.count === 1 && !repeat.isNotated) return alternatives;
    const closed = repeat.end.equals(end) ? repeat : undefined;
    if (closed) closed.endingDepth = depth;
    const isInOrder = voltas
      .flatMap((each) => each.toSorted((a, b) => a - b))
      .every((volta, i) => volta === i + 1);
    // A lone alternative that some pass leaves out is jumped over like any other.
    const hasJump = alternatives.length > 1 || voltas.flat().length < (closed?.count ?? 0);
    const isCodaForm = closed?.isSegno && depth === closed.depth && isInOrder && hasJump;
    const usesCodas = isCodaForm && !closed.start.equals(this.time);
    if (usesCodas)
      for (const each of alternatives)
        claimAlternatives(settings, each, { repeat, depth: depth + 1, tier });
    else repeat.hasBrackets = true;
    const metre = new SavedMetre();
    const played = alternatives.map((alternative, i) => {
      const isLast = i === alternatives.length - 1;
      const returns = voltas[i].filter((volta) => volta < (closed?.count ?? 0)).length;
      // A repeat sign also parts one bracket from the next, but "D.S." is said only if it is meant.
      const isParted = !isLast && (usesCodas || !closed?.isSegno);
      const back =
        closed && (returns > 0 || isParted || closed.count === 1)
          ? [
              unlessEnded(closed, depth, () =>
                usesCodas || !closed.isSegno
                  ? returnSignal(closed, returns, i + 1)
                  : returnSignal(closed, 1),
              ),
            ]
          : [];
      const reset = doing((context) => (i === 0 ? metre.save(context) : metre.restore()));
      if (usesCodas) return [reset, ...this.codaMark(alternative), alternative, ...back];
      const bracket = (side: number): Music =>
        signal(
          alternative,
          'volta-span-event',
          M.spanDirection.is(side),
          M.voltaNumbers.is(voltas[i]),
          M.voltaDepth.is(tier),
          M.length.is(musicLength(alternative)),
        );
      const hasBracket = voltas[i].length > 0;
      const marked = hasBracket ? [bracket(START), alternative, bracket(STOP)] : [alternative];
      return [reset, ...this.timing(i === 0 ? START : 0, voltas[i], tier), ...marked, ...back];
    });
    return [...played.flat(), ...(usesCodas ? [] : this.timing(STOP, [], tier))];
  }

  /** An empty last alternative leads into the coda, which has a label in place of a sign. */
  private codaMark(alternative: Music): Music[] {
    return musicLength(alternative).isZero ? [] : [signal(alternative, 'coda-mark-event')];
  }

  /** Tells the time-keeper to count each outermost alternative from the same place. */
  private timing(side: number, voltas: readonly number[], tier: number): Music[] {
    if (tier > 1) return [];
    return [
      signal(this.music, 'alternative-event', M.alternativeDir.is(side), M.voltaNumbers.is(voltas)),
    ];
  }
}
