import { DOWN, type Rational, UP, interval } from '../../../base/index.ts';
import {
  type Context,
  MusicIterator,
  P,
  findOrCreate,
  push,
  streamEvent,
} from '../../../interpret/index.ts';
import {
  type ContextOperation,
  Key,
  M,
  Moment,
  elementsOf,
  settingsIn,
} from '../../../music/index.ts';
import { T } from '../../../scheme/index.ts';
import { recordVoice } from '../../frame/recording/index.ts';
import { voiceSettings } from '../../notes/voices/index.ts';
import { type Route, type VoiceName, routesOf } from './routes.ts';
import { findPassages } from './passages.ts';

/** The distances, in steps, at which two notes become a chord. */
export const CHORD_RANGE = new Key('chord-range', T.interval, -1);
/** From a unison to a ninth. */
export const USUAL_CHORD_RANGE = interval(0, 8);

const NAMES: readonly VoiceName[] = ['one', 'two', 'shared', 'solo', 'null'];

/** Which of `\voiceOne` to `\voiceFour`, counted from 0, each voice is set as. */
function polyphony(direction: number | undefined): { readonly [Name in VoiceName]?: number } {
  if (direction === UP) return { one: 0, two: 2, shared: 0 };
  return direction === DOWN ? { one: 3, two: 1, shared: 1 } : { one: 0, two: 1 };
}

function voiceOperations(index: number | undefined): ContextOperation[] {
  if (index === undefined) return [];
  return [
    ...settingsIn(voiceSettings(index)).map(({ operation }) => operation),
    push('DynamicLineSpanner', P.direction, index % 2 === 0 ? UP : DOWN),
  ];
}

/** Plays two parts, moving each among five voices as their texture changes. */
export class Combiner extends MusicIterator {
  private parts: MusicIterator[] = [];
  private voices = new Map<VoiceName, Context>();
  private routes: Route[] = [];
  private nextRoute = 0;
  private current: Route['voices'] = ['one', 'two'];
  private opening = Moment.ZERO;

  override get children(): readonly MusicIterator[] {
    return this.parts;
  }

  start(context: Context, time: Rational): void {
    const { cx, interpretation } = context;
    const elements = elementsOf(this.music).slice(0, 2);
    const recordings = [0, 1].map((i) =>
      elements[i] ? recordVoice(cx, elements[i], interpretation.output) : [],
    );
    this.context = context;
    this.opening = new Moment(time);
    this.routes = routesOf(
      findPassages(recordings, this.music.get(CHORD_RANGE) ?? USUAL_CHORD_RANGE),
    );
    this.holdVoices();
    this.parts = elements.map((part, i) =>
      interpretation.iterate(part, this.voice(this.current[i]), time),
    );
    this.updatePending();
  }

  process(now: Moment): void {
    const elapsed = now.minus(this.opening);
    while (this.routes[this.nextRoute]?.moment.compare(elapsed) <= 0) {
      this.take(this.routes[this.nextRoute++]);
    }
    for (const part of this.parts) part.advance(now);
    this.updatePending();
  }

  override quit(): void {
    super.quit();
    for (const voice of this.voices.values()) voice.users--;
    this.voices = new Map();
  }

  private voice(name: VoiceName): Context {
    return this.voices.get(name) ?? this.context;
  }

  private holdVoices(): void {
    const indexes = polyphony(this.music.get(M.direction));
    for (const id of NAMES) {
      const type = id === 'null' ? 'NullVoice' : 'Voice';
      const voice = findOrCreate(this.context, {
        type,
        id,
        operations: voiceOperations(indexes[id]),
      });
      if (!voice) continue;
      voice.users++;
      this.voices.set(id, voice);
    }
  }

  private take({ voices, announcement }: Route): void {
    const { origin } = this.music;
    this.parts.forEach((part, i) =>
      part.redirect(this.voice(this.current[i]), this.voice(voices[i])),
    );
    // A rest of no length ends the multi-measure rest of a voice that is left.
    for (const name of this.current) {
      if (!voices.includes(name))
        this.voice(name).send(streamEvent('multi-measure-rest-event', origin));
    }
    this.current = voices;
    const printed = voices[0] === 'null' ? voices[1] : voices[0];
    if (announcement) this.voice(printed).send(streamEvent(announcement, origin));
  }

  private updatePending(): void {
    this.pending = this.parts.reduce((first, part) => first.min(part.pending), Moment.INFINITY);
  }
}
