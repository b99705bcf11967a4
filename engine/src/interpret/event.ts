import { type Digest, type Location, Rational, once } from '../base/index.ts';
import {
  EVENT_PARENTS,
  type EventClass,
  Key,
  M,
  Moment,
  type Music,
  PropertyBag,
  type Setting,
  hyphenate,
  musicLength,
  musicType,
} from '../music/index.ts';
import { type Scm, type Type, instanceType, isEqual, listType } from '../scheme/index.ts';

/** Something that happens in a context at one moment. Engravers listen for events by class. */
export class StreamEvent extends PropertyBag {
  /** Its own class first, then each wider one. */
  constructor(
    readonly classes: readonly string[],
    origin?: Location,
  ) {
    super(origin);
  }

  is(eventClass: EventClass): boolean {
    return this.classes.includes(eventClass);
  }

  /** The post-events that stay with this note: those inside a chord, and those nobody hears. */
  get articulations(): readonly StreamEvent[] {
    return this.get(E.articulations) ?? NO_EVENTS;
  }

  clone(): StreamEvent {
    return new StreamEvent(this.classes, this.origin).adopt(this);
  }

  /** Whether both say the same, wherever they stand in the source. */
  isEqual(other: Scm): boolean {
    if (!(other instanceof StreamEvent) || other.classes[0] !== this.classes[0]) return false;
    if (other.size !== this.size) return false;
    return this.entries.every(
      ([name, value]) =>
        name === E.musicCause.name || isEqual(value as Scm, other.named(name) as Scm),
    );
  }

  describe(): string {
    return `#<Stream_event ${this.classes[0]}>`;
  }

  override digestInto(digest: Digest): void {
    super.digestInto(digest.add(this.classes));
  }
}

const NO_EVENTS: readonly StreamEvent[] = [];

export const eventType: Type<StreamEvent> = instanceType(
  'ly:stream-event?',
  'stream event',
  StreamEvent,
);

/** The properties in which an event differs from its music; it shares all the others (`M`). */
export const E = {
  articulations: new Key('articulations', listType(eventType, 'list?', 'list of events'), -1),
  musicCause: new Key('music-cause', musicType, -1),
};

const lineages = once((): ReadonlyMap<string, readonly string[]> => {
  const parents: Readonly<Record<string, string | undefined>> = EVENT_PARENTS;
  const lineage = (name: string | undefined): string[] =>
    name ? [name, ...lineage(parents[name])] : [];
  const squeezed = (name: string): string => name.replaceAll('-', '');
  return new Map(Object.keys(parents).map((name) => [squeezed(name), lineage(name)]));
});

// Only built-in classes are kept, so no compilation can tell what another has stored.
const CLASSES = new Map<string, readonly string[]>();

/** The classes of an event, given its own class or the name of its music. */
export function eventClasses(name: string): readonly string[] {
  let classes = CLASSES.get(name);
  if (classes) return classes;
  classes = lineages().get(name.replaceAll('-', '').toLowerCase());
  if (classes) CLASSES.set(name, classes);
  return classes ?? [hyphenate(name), 'music-event', 'StreamEvent'];
}

/** An event that an iterator or an engraver makes up. */
export function streamEvent(
  eventClass: EventClass,
  origin: Location | undefined,
  ...settings: Setting[]
): StreamEvent {
  const event = new StreamEvent(eventClasses(eventClass), origin);
  for (const [key, value] of settings) event.set(key, value);
  return event;
}

export function eventOf(music: Music): StreamEvent {
  const event = new StreamEvent(eventClasses(music.name), music.origin).adopt(music);
  event.set(E.musicCause, music);
  const length = musicLength(music);
  if (!length.isZero) event.set(M.length, length);
  const articulations = music.get(M.articulations);
  if (articulations) event.set(E.articulations, articulations.map(eventOf));
  return event;
}

/** How long an event that starts now lasts. In grace time its length is grace time too. */
export function eventLength(event: StreamEvent | undefined, now: Moment): Moment {
  const length = event?.get(M.length) ?? Moment.ZERO;
  return now.isGrace ? new Moment(Rational.ZERO, length.main) : length;
}

export function eventEnd(event: StreamEvent | undefined, now: Moment): Moment {
  return now.plus(eventLength(event, now));
}
