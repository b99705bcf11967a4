import { type Direction, type Interval, LEFT, RIGHT } from '../../../base/index.ts';
import {
  Engraver,
  type EngraverType,
  type Grob,
  type Listeners,
  P,
  type StreamEvent,
  defineEngraver,
} from '../../../interpret/index.ts';
import { type Key, isMarkup } from '../../../music/index.ts';
import { toArray } from '../../../scheme/index.ts';
import { SpanEvents, boundIfOpen } from '../line-spanners/index.ts';
import { PEDAL_BRACKET, PEDAL_KINDS, type Pedal } from './grobs.ts';
import { O } from './words.ts';

function clearEnd(bracket: Grob, key: Key<Interval>, side: Direction): void {
  bracket.set(key, bracket.get(key)?.withEnd(side, 0));
}

/** Follows one pedal through a staff. */
class PedalState {
  readonly events: SpanEvents;
  private isDown = false;
  private bracket: Grob | undefined = undefined;

  constructor(
    private readonly engraver: Engraver,
    readonly pedal: Pedal,
  ) {
    this.events = new SpanEvents(engraver);
  }

  engrave(): void {
    const { start, stop } = this.events;
    if (!start && !stop) return;
    const style = this.engraver.get(this.pedal.style);
    const wasDown = this.isDown;
    this.isDown = start !== undefined;
    if (stop && !wasDown) {
      const message = `cannot find start of piano pedal${style === 'bracket' ? ' bracket' : ''}: \`${this.pedal.name}'`;
      this.engraver.cx.diagnostics.warning(message, stop.origin);
    }
    const release = wasDown ? stop : undefined;
    const ended = release && this.endBracket(start !== undefined);
    const hasSign = style === 'text' || (style === 'mixed' && !release);
    const sign = hasSign ? this.makeSign(start, release) : undefined;
    if (start && style !== 'text') this.startBracket(start, ended, sign);
  }

  finish(): void {
    boundIfOpen(this.bracket, RIGHT, this.engraver.commandColumn);
  }

  private makeSign(start?: StreamEvent, stop?: StreamEvent): Grob | undefined {
    if (!start && !stop) return undefined;
    const strings = toArray(this.engraver.get(this.pedal.strings));
    const text = strings[start ? (stop ? 1 : 0) : 2];
    const sign = this.engraver.make(this.pedal.sign, start ?? stop);
    if (isMarkup(text)) sign.set(P.text, text);
    else sign.warn(`expect 3 strings for piano pedals, found: ${strings.length}`);
    return sign;
  }

  /** Brackets slant only where they meet, to make the notch of a pedal change. */
  private endBracket(isChange: boolean): Grob | undefined {
    const { bracket } = this;
    if (!bracket) return undefined;
    bracket.setBound(RIGHT, this.engraver.musicalColumn);
    if (!isChange) clearEnd(bracket, P.bracketFlare, RIGHT);
    this.engraver.end(bracket);
    this.bracket = undefined;
    return bracket;
  }

  private startBracket(event: StreamEvent, previous?: Grob, sign?: Grob): void {
    const bracket = (this.bracket = this.engraver.make(PEDAL_BRACKET, event));
    bracket.setBound(LEFT, this.engraver.musicalColumn);
    if (!previous) clearEnd(bracket, P.bracketFlare, LEFT);
    if (!sign) return;
    clearEnd(bracket, P.edgeHeight, LEFT);
    bracket.set(O.pedalText, sign);
  }
}

class PianoPedalEngraver extends Engraver {
  override readonly sleepsUntil = 'event';
  private readonly states = PEDAL_KINDS.map((pedal) => new PedalState(this, pedal));

  override listeners(): Listeners {
    return Object.fromEntries(
      this.states.map(({ pedal, events }) => [pedal.eventClass, events.hear]),
    );
  }

  override processMusic(): void {
    for (const state of this.states) state.engrave();
  }

  override stopTimestep(): void {
    for (const state of this.states) state.events.clear();
  }

  override finalize(): void {
    for (const state of this.states) state.finish();
  }
}

export const PIANO_PEDAL_ENGRAVER: EngraverType = defineEngraver(
  'Piano_pedal_engraver',
  'Makes the signs and brackets of the three piano pedals.',
  PianoPedalEngraver,
  { Staff: 200, Dynamics: 30, DrumStaff: false },
);
