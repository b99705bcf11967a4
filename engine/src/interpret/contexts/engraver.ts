import type { Compilation } from '../../base/index.ts';
import {
  type Declared,
  type EventClass,
  type Key,
  M,
  type Moment,
  type NamesIn,
  type OutputKind,
} from '../../music/index.ts';
import type { StreamEvent } from '../event.ts';
import type { GrobType } from '../grobs/grob-type.ts';
import { type Cause, Grob } from '../grobs/grob.ts';
import { ASIDE } from '../grobs/sheet.ts';
import { C } from '../properties/context-properties.ts';
import type { GrobInterface } from '../properties/grob-interfaces.ts';
import type { Context } from './context.ts';

export type Listener = (event: StreamEvent) => void;
export type Listeners = { readonly [Class in EventClass]?: Listener };
/** `maker` is the engraver that made the grob. */
export type Acknowledger = (grob: Grob, maker: Engraver) => void;
export type Acknowledgers = { readonly [Interface in GrobInterface]?: Acknowledger };

/** The steps of each moment, in order. Events are heard between the first two. */
export const PHASES = [
  'startTimestep',
  'preProcessMusic',
  'processMusic',
  'processAcknowledged',
  'stopTimestep',
] as const;
export type Phase = (typeof PHASES)[number];

/**
 * Hears the events of its context and of those below, and makes grobs (or, in MIDI, sounds).
 * `startTimestep` runs from the score down; the other steps run from the voices up, and within a
 * context in the order of its definition. While `skipTypesetting` is on, only `startTimestep`,
 * the listeners and `stopTimestep` run.
 */
export abstract class Engraver {
  /**
   * Set by one that has nothing to do until it hears an event, is told of a grob, or comes to a
   * grace note. It takes no steps before that, and sleeps again after the first moment that leaves
   * it not busy. It must do just the same under `-dwake-engravers`, where nobody sleeps.
   */
  declare readonly sleepsUntil?: 'event' | 'event or grob' | 'event or grace';

  constructor(readonly context: Context) {}

  /** Called once, when the context is made. */
  listeners?(): Listeners;
  /** Told of the grobs that other engravers make here and below, after `processMusic`. */
  acknowledgers?(): Acknowledgers;
  /** Told of the spanners that other engravers end. */
  endAcknowledgers?(): Acknowledgers;

  initialize?(): void;
  startTimestep?(): void;
  preProcessMusic?(): void;
  processMusic?(): void;
  /** Runs before and after each round of acknowledgements, so perhaps many times a moment. */
  processAcknowledged?(): void;
  stopTimestep?(): void;
  finalize?(): void;
  /** Whether a sleeper has work for the next moment, such as an open spanner. */
  isBusy?(): boolean;

  /** For one that knows only when it is made; others say so in their type. */
  get runsLast(): boolean {
    return false;
  }

  get cx(): Compilation {
    return this.context.cx;
  }

  get now(): Moment {
    return this.context.interpretation.now;
  }

  /** The column of this moment's clefs, signatures and bar lines. */
  get commandColumn(): Grob | undefined {
    return this.context.get(C.currentCommandColumn);
  }

  get musicalColumn(): Grob | undefined {
    return this.context.get(C.currentMusicalColumn);
  }

  /** A property of the context, or of the nearest one above that sets it. */
  get<Value>(key: Key<Value>): Value | undefined {
    return this.context.get(key);
  }

  number<Value extends number>(key: Key<Value>): Value {
    return this.context.number(key);
  }

  /** Makes a grob with the overrides in force, and announces it. */
  make(type: GrobType, cause?: Cause): Grob {
    return this.create(type, type.about.kind === 'spanner', cause);
  }

  /** Makes a grob of the same kind as its host, which becomes its cause and its parent. */
  makeSticky(type: GrobType, host: Grob): Grob {
    const grob = this.create(type, host.isSpanner, host);
    grob.xParent = grob.yParent = host;
    return grob;
  }

  /**
   * Whether a grob of the type, made now, would be just like any other: nothing overrides or tweaks
   * it, and no procedure of the file is shown it. Only then may an engraver spare itself the work of
   * announcing it. It must come to the same under `-dwake-engravers`, where this is never so.
   */
  isRoutine(type: GrobType, cause: Grob): boolean {
    const { interpretation, overrides } = this.context;
    if (!interpretation.sparesWork || overrides.touches(type)) return false;
    return cause.event?.get(M.tweaks) === undefined;
  }

  /**
   * Makes an item that draws nothing and only informs spacing. A routine one stays off the sheet, so
   * it joins no group or system, and only those who ask for its own interfaces are told of it.
   */
  makeHint(type: GrobType, cause: Grob): Grob {
    if (!this.isRoutine(type, cause)) return this.make(type, cause);
    const { context } = this;
    const { sheet } = context.interpretation;
    const defaults = context.overrides.defaultsOf(type);
    const hint = new Grob(sheet.shapeOf(type), sheet, defaults, false, cause, ASIDE);
    hint.xParent = this.musicalColumn;
    context.announce(hint, this, false);
    return hint;
  }

  /** Announces that a spanner ends at this moment. */
  end(spanner: Grob): void {
    this.context.announce(spanner, this, true);
  }

  /** Keeps the first of two events that cannot both count, and warns if they differ. */
  first(kept: StreamEvent | undefined, event: StreamEvent): StreamEvent {
    if (!kept) return event;
    if (!kept.isEqual(event)) {
      this.cx.diagnostics.warning(`conflict with event: \`${kept.classes[0]}'`, kept.origin);
      this.cx.diagnostics.warning(`discarding event: \`${event.classes[0]}'`, event.origin);
    }
    return kept;
  }

  /** Makes a grob as an item or as a spanner, whatever its type says. */
  create(type: GrobType, isSpanner: boolean, cause: Cause): Grob {
    const { context } = this;
    const defaults = context.overrides.defaultsOf(type);
    const { sheet } = context.interpretation;
    const grob = new Grob(sheet.shapeOf(type), sheet, defaults, isSpanner, cause);
    context.announce(grob, this, false);
    return grob;
  }
}

/**
 * The built-in contexts that run an engraver, each with its turn there: the lower, the earlier. A
 * context also runs the engravers of the one that it is based on, unless it has `false` here.
 */
export type Turns = { readonly [Name in NamesIn<Declared<'contexts'>>]?: number | false };

export interface EngraverType {
  readonly name: string;
  readonly description: string;
  readonly turns?: Turns;
  /** It runs after the other engravers of its context, wherever the definition lists it. */
  readonly runsLast?: boolean;
  create(context: Context): Engraver;
}

export function defineEngraver(
  name: string,
  description: string,
  constructor: new (context: Context) => Engraver,
  turns?: Turns,
): EngraverType {
  return { name, description, turns, create: (context) => new constructor(context) };
}

/** Engravers are for pages, performers for MIDI, and translators for both. */
export function servesOutput({ name }: EngraverType, kind: OutputKind): boolean {
  return !name.endsWith(kind === 'midi' ? '_engraver' : '_performer');
}
