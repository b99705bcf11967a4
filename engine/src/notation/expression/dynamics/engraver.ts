import { LEFT, RIGHT } from '../../../base/index.ts';
import {
  type Acknowledgers,
  Engraver,
  type EngraverType,
  type Grob,
  type Listeners,
  type StreamEvent,
  defineEngraver,
} from '../../../interpret/index.ts';
import { SpanEvents, boundIfOpen } from '../line-spanners/index.ts';
import { textAnchor } from '../text-scripts/index.ts';
import { DYNAMIC_TEXT, DYNAMIC_TEXT_SPANNER } from './grobs.ts';
import { HAIRPIN } from './hairpin.ts';
import { C, M, O, P } from './words.ts';

class DynamicEngraver extends Engraver {
  override readonly sleepsUntil = 'event';
  private readonly events = new SpanEvents(this);
  private markEvent: StreamEvent | undefined = undefined;
  private breaksNewSpanner = false;
  private mark: Grob | undefined = undefined;
  private running: Grob | undefined = undefined;
  private ended: Grob | undefined = undefined;

  override listeners(): Listeners {
    return {
      'absolute-dynamic-event': (event) => (this.markEvent = this.first(this.markEvent, event)),
      'span-dynamic-event': this.events.hear,
      'break-dynamic-span-event': () => {
        if (this.events.start) this.breaksNewSpanner = true;
        else this.running?.set(P.spannerBroken, true);
      },
    };
  }

  override processMusic(): void {
    const { markEvent, running } = this;
    const { start, stop } = this.events;
    if (running && (start || stop || markEvent)) {
      this.end(running);
      this.ended = running;
      this.running = undefined;
    }
    if (start) this.running = this.startSpanner(start);
    if (!markEvent) return;
    this.mark = this.make(DYNAMIC_TEXT, markEvent);
    this.mark.set(P.text, markEvent.get(M.text));
    this.attach(this.mark);
  }

  override acknowledgers(): Acknowledgers {
    return {
      'note-column-interface': (column) => {
        if (this.mark) this.mark.xParent ??= textAnchor(column);
        this.attach(column);
      },
    };
  }

  override stopTimestep(): void {
    this.attach(this.musicalColumn);
    this.markEvent = this.mark = this.ended = undefined;
    this.breaksNewSpanner = false;
    this.events.clear();
  }

  override finalize(): void {
    const { running } = this;
    if (!running?.isLive) return;
    running.warn(`unterminated ${running.event?.is('decrescendo-event') ? 'de' : ''}crescendo`);
    running.suicide();
  }

  private startSpanner(event: StreamEvent): Grob {
    const grows = !event.is('decrescendo-event');
    const style =
      event.get(M.spanType) ?? this.get(grows ? C.crescendoSpanner : C.decrescendoSpanner);
    const spanner = this.make(style === 'text' ? DYNAMIC_TEXT_SPANNER : HAIRPIN, event);
    if (style === 'text') {
      const text = event.get(M.spanText) ?? this.get(grows ? C.crescendoText : C.decrescendoText);
      if (text !== undefined) spanner.set(P.text, text);
      // Without a line, nothing ties the text to the height of what follows.
      if (spanner.data(P.style) === 'none') this.breaksNewSpanner = true;
    } else if (style !== undefined && style !== 'hairpin') {
      spanner.warn(`unknown crescendo style: ${style}\ndefaulting to hairpin.`);
    }
    if (this.breaksNewSpanner) spanner.set(P.spannerBroken, true);
    if (this.ended) {
      this.ended.add(O.adjacentSpanners, spanner);
      spanner.add(O.adjacentSpanners, this.ended);
    }
    return spanner;
  }

  private attach(item: Grob | undefined): void {
    boundIfOpen(this.running, LEFT, item);
    boundIfOpen(this.ended, RIGHT, item);
  }
}

export const DYNAMIC_ENGRAVER: EngraverType = defineEngraver(
  'Dynamic_engraver',
  'Makes dynamic marks, hairpins, and crescendos in words.',
  DynamicEngraver,
  { Voice: 320, Dynamics: 50 },
);

class ConcurrentHairpinEngraver extends Engraver {
  override readonly sleepsUntil = 'event or grob';
  private readonly running = new Set<Grob>();
  private started: Grob[] = [];

  override acknowledgers(): Acknowledgers {
    return { 'hairpin-interface': (hairpin) => this.started.push(hairpin) };
  }

  override endAcknowledgers(): Acknowledgers {
    return { 'hairpin-interface': (hairpin) => this.running.delete(hairpin) };
  }

  override stopTimestep(): void {
    for (const hairpin of this.started) {
      for (const other of this.running) {
        if (!other.isLive) this.running.delete(other);
        else {
          hairpin.add(O.concurrentHairpins, other);
          other.add(O.concurrentHairpins, hairpin);
        }
      }
      this.running.add(hairpin);
    }
    this.started = [];
  }
}

export const CONCURRENT_HAIRPIN_ENGRAVER: EngraverType = defineEngraver(
  'Concurrent_hairpin_engraver',
  'Tells hairpins of one another, so that they end together at a line break.',
  ConcurrentHairpinEngraver,
  { Score: 220 },
);
