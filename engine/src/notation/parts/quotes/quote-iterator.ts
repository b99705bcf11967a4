import { Rational, Slot, didYouMean } from '../../../base/index.ts';
import {
  type Context,
  MusicIterator,
  type StreamEvent,
  bottomOf,
  findOrCreate,
} from '../../../interpret/index.ts';
import { Moment, type Music, Pitch, musicLength, transposeKey } from '../../../music/index.ts';
import type { Step } from '../../frame/recording/index.ts';
import { C, M } from './words.ts';

/** The voices that `\addQuote` has recorded, by name. */
export const QUOTES: Slot<Map<string, readonly Step[]>> = new Slot(() => new Map(), 'setting');

/** The event classes by which `quotedEventTypes` names the changes of properties. */
const SETTING_CLASSES: Readonly<Record<string, string | undefined>> = {
  OverrideProperty: 'Override',
  RevertProperty: 'Revert',
  PropertySet: 'SetProperty',
  PropertyUnset: 'UnsetProperty',
};

function transposed(event: StreamEvent, delta: Pitch): StreamEvent {
  const copy = event.clone();
  for (const [name, value] of event.entries) {
    if (value instanceof Pitch) copy.setNamed(name, value.transposed(delta));
  }
  const key = event.get(M.pitchAlist);
  return key === undefined ? copy : copy.set(M.pitchAlist, transposeKey(key, delta));
}

function endsTuplet(event: StreamEvent): boolean {
  return event.is('tuplet-span-event') && event.number(M.spanDirection) > 0;
}

function firstFrom(steps: readonly Step[], moment: Moment): number {
  let [low, high] = [0, steps.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (steps[middle].moment.isBefore(moment)) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Plays its own music, and with it what a recorded voice does at the same time in the piece. */
export class QuoteIterator extends MusicIterator {
  private own: MusicIterator | undefined = undefined;
  private target: Context | undefined = undefined;
  private steps: readonly Step[] = [];
  private next = -1;
  /** The score's time less this iterator's, and the score's time at which the quote ends. */
  private offset = Moment.ZERO;
  private end = Moment.ZERO;
  private openTuplets = 0;

  override get children(): readonly MusicIterator[] {
    return this.own ? [this.own] : [];
  }

  start(context: Context, time: Rational): void {
    const element = this.music.get(M.element);
    this.context = bottomOf(context);
    this.own = element && context.interpretation.iterate(element, this.context, time);
    this.pending = this.own?.pending ?? Moment.INFINITY;
    this.end = new Moment(time).plus(musicLength(this.music));
    this.steps = this.recording();
    const type = this.music.get(M.quotedContextType);
    const id = this.music.get(M.quotedContextId) ?? '';
    this.target = type === undefined ? undefined : findOrCreate(this.context, { type, id });
    if (this.target) this.target.users++;
  }

  process(now: Moment): void {
    this.own?.advance(now);
    if (this.next < 0) this.begin(now);
    const due = now.plus(this.offset);
    for (let step = this.upcoming; step && !due.isBefore(step.moment); step = this.upcoming) {
      this.quote(step);
      this.next++;
    }
    const quoted = this.upcoming?.moment.minus(this.offset);
    this.pending = (this.own?.pending ?? Moment.INFINITY).min(quoted ?? Moment.INFINITY);
  }

  override quit(): void {
    const { target } = this;
    this.target = undefined;
    if (target) target.users--;
    super.quit();
  }

  private get voice(): Context {
    return this.target ?? this.context;
  }

  /** Grace notes that lead to a note after the quote are not part of it. */
  private get upcoming(): Step | undefined {
    const step = this.steps.at(this.next);
    return step && step.moment.main.compare(this.end.main) < 0 ? step : undefined;
  }

  private recording(): readonly Step[] {
    const { cx } = this.context;
    const name = this.music.get(M.quotedMusicName) ?? '';
    const steps = cx.use(QUOTES).get(name);
    if (steps) return steps;
    const hint = didYouMean(name, cx.use(QUOTES).keys());
    cx.diagnostics.warning(`cannot find quoted music: \`"${name}"'${hint}`, this.music.origin);
    return [];
  }

  private begin(now: Moment): void {
    this.offset = this.context.now.minus(now);
    this.end = this.end.plus(this.offset);
    this.next = firstFrom(this.steps, this.context.now);
  }

  private quote(step: Step): void {
    const { voice } = this;
    const isCue = this.music.get(M.quotedContextType) !== undefined;
    const types = (isCue ? voice.get(C.quotedCueEventTypes) : undefined) ?? [];
    const wanted = types.length > 0 ? types : (voice.get(C.quotedEventTypes) ?? []);
    for (const setting of step.settings) {
      const name = SETTING_CLASSES[setting.name];
      if (wanted.some((type) => type === 'StreamEvent' || type === name)) this.apply(setting);
    }
    const middleC = new Pitch(0, 0);
    const printedC = this.music.get(M.quotedTransposition);
    const own = printedC ? middleC.minus(printedC) : voice.get(C.instrumentTransposition);
    const delta = (step.transposition ?? middleC).minus(own ?? middleC);
    for (const event of step.events) {
      if (!event.classes.some((name) => wanted.includes(name))) continue;
      if (endsTuplet(event) && this.openTuplets === 0) continue;
      if (event.is('tuplet-span-event')) this.openTuplets += endsTuplet(event) ? -1 : 1;
      voice.send(delta.isEqual(middleC) ? event : transposed(event, delta));
    }
  }

  private apply(setting: Music): void {
    const iterator = this.voice.interpretation.iterate(setting, this.voice, Rational.ZERO);
    iterator.process(Moment.ZERO);
    iterator.quit();
  }
}
