import { type Compilation, FatalError, Rational } from '../base/index.ts';
import {
  Moment,
  type Music,
  type OutputDefinition,
  musicLength,
  musicStart,
} from '../music/index.ts';
import { CATALOGUE, type Catalogue } from './catalogue.ts';
import { Context } from './contexts/context.ts';
import { FILE_SEES_GROBS } from './grobs/file-access.ts';
import { Sheet } from './grobs/sheet.ts';
import { fallbackIterator, iteratorFor } from './iterators/factory.ts';
import type { MusicIterator } from './iterators/iterator.ts';
import { C } from './properties/context-properties.ts';

/** The most moments in one score: about a quarter of a million bars of quavers. */
const MAX_TIMESTEPS = 2_000_000;

/** One playing of a score's music to the engravers or performers of an output definition. */
export class Interpretation {
  readonly sheet: Sheet;
  /** The context above the score. */
  readonly global: Context;
  readonly overriddenTypes: Set<string> = new Set();
  now: Moment = Moment.ZERO;
  /** The moment before this one; nothing at the first. */
  previous: Moment | undefined = undefined;
  /** Told of each `\set` and `\override`, for those who record the music to quote it. */
  observeOperation: ((context: Context, music: Music) => void) | undefined = undefined;
  /** Told of each new context, before it hears anything. */
  observeContext: ((context: Context) => void) | undefined = undefined;
  private readonly catalogue: Catalogue;
  private readonly fileAccess: { readonly isTrue: boolean };
  private readonly isThorough: boolean;
  private readonly lengths = new Map<Music, Moment>();
  private requested: Moment[] = [];
  private finalizations: (() => void)[] = [];
  private readonly followers: (() => void)[] = [];
  private readonly contextWatchers: (() => void)[] = [];

  constructor(
    readonly cx: Compilation,
    readonly output: OutputDefinition,
  ) {
    const definition = output.context('Global');
    if (!definition) throw new FatalError('definition for Global context not found', output.origin);
    this.catalogue = cx.use(CATALOGUE);
    this.fileAccess = cx.use(FILE_SEES_GROBS);
    this.isThorough = cx.flag('wake-engravers');
    this.sheet = new Sheet(cx, output);
    this.global = new Context(this, definition, '');
  }

  get score(): Context | undefined {
    return this.global.children[0];
  }

  /** Whether grobs that nobody would miss may be left out. */
  get sparesWork(): boolean {
    return !this.isThorough && !this.fileAccess.isTrue;
  }

  /** Makes and starts the iterator of an expression. */
  iterate(music: Music, context: Context, time: Rational): MusicIterator {
    let iterator = iteratorFor(this.catalogue, music);
    if (!iterator) {
      this.cx.diagnostics.unsupported(music.name, music.origin);
      iterator = fallbackIterator(music);
    }
    iterator.start(context, time);
    return iterator;
  }

  /** Music does not change while it is played, so each expression is measured only once. */
  lengthOf(music: Music): Moment {
    return musicLength(music, this.lengths);
  }

  /** Asks for a timestep at a later moment, even if no event falls on it. */
  visit(moment: Moment): void {
    if (this.now.isBefore(moment) && !this.requested.some((each) => each.equals(moment))) {
      this.requested.push(moment);
    }
  }

  /** Runs when this timestep is over, the latest first. */
  afterTimestep(finalization: () => void): void {
    this.finalizations.push(finalization);
  }

  /** Runs when all other music of this moment has been played, and before it is engraved. */
  afterMusic(follow: () => void): void {
    this.followers.push(follow);
  }

  /** Runs each time that a context is made, before it hears anything. */
  whenContextMade(watch: () => void): void {
    this.contextWatchers.push(watch);
  }

  /** A context that is made during a timestep joins it at once. */
  onCreated(context: Context): void {
    this.observeContext?.(context);
    for (const watch of this.contextWatchers) watch();
    context.group.startTimestep(this.now.isGrace);
  }

  run(music: Music): void {
    this.now = musicStart(music);
    const iterator = this.iterate(music, this.global, Rational.ZERO);
    for (let steps = 1; ; steps++) {
      iterator.advance(this.now);
      if (this.followers.length > 0) for (const follow of this.followers.splice(0)) follow();
      this.finishTimestep();
      if (!iterator.pending.main.isFinite) break;

      if (steps > MAX_TIMESTEPS) {
        throw new FatalError(`the score has more than ${MAX_TIMESTEPS} moments`, music.origin);
      }
      if (this.score) endUnused(this.score);
      this.startTimestep(iterator.pending);
    }
    iterator.quit();
    finalize(this.global);
  }

  private startTimestep(due: Moment): void {
    const { requested } = this;
    let next = due;
    for (const moment of requested) next = next.min(moment);
    this.previous = this.now;
    this.now = next;
    this.requested = requested.filter((moment) => next.isBefore(moment));
    startTimestep(this.global, next.isGrace);
  }

  private finishTimestep(): void {
    this.cx.counters.timeSteps++;
    const { score } = this;
    if (score && !score.get(C.skipTypesetting)) {
      preProcessMusic(score);
      processMusic(score);
      acknowledge(score);
    }
    if (score) stopTimestep(score);
    for (let run = this.finalizations.pop(); run; run = this.finalizations.pop()) run();
  }
}

function startTimestep(context: Context, isGrace: boolean): void {
  context.group.startTimestep(isGrace);
  for (const child of context.children) startTimestep(child, isGrace);
}

function preProcessMusic(context: Context): void {
  for (const child of context.children) preProcessMusic(child);
  context.group.preProcessMusic();
}

function processMusic(context: Context): void {
  for (const child of context.children) processMusic(child);
  context.group.processMusic();
}

function hasPending({ group, children }: Context): boolean {
  if (group.hasPending) return true;
  for (const child of children) if (hasPending(child)) return true;
  return false;
}

function acknowledge(context: Context): void {
  do {
    for (const child of context.children) acknowledge(child);
    context.group.acknowledgeAll();
  } while (hasPending(context));
}

function stopTimestep(context: Context): void {
  for (const child of context.children) stopTimestep(child);
  context.group.stopTimestep();
}

function finalize(context: Context): void {
  for (const child of context.children) finalize(child);
  for (const engraver of context.group.engravers) engraver.finalize?.();
  context.cx.counters.engraverSteps += context.group.roster.stepsTaken;
  context.hasEnded = true;
}

function endUnused(context: Context): void {
  for (const child of context.children) {
    endUnused(child);
    if (child.users > 0 || child.children.length > 0) continue;
    finalize(child);
    child.moveTo(undefined);
  }
}

/** Plays a score's music, as the notations prepare it, to the contexts of an output definition. */
export function interpret(cx: Compilation, music: Music, output: OutputDefinition): Interpretation {
  return cx.profile.time('interpreting', () => {
    const { preparations } = cx.use(CATALOGUE);
    const interpretation = new Interpretation(cx, output);
    interpretation.run(preparations.reduce((each, prepare) => prepare(cx, each), music));
    return interpretation;
  });
}
