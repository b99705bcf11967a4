import { DOWN, LEFT, RIGHT, START, UP } from '../../../base/index.ts';
import {
  type Acknowledgers,
  Engraver,
  type EngraverType,
  type Grob,
  type GrobType,
  type Listeners,
  type StreamEvent,
  defineEngraver,
} from '../../../interpret/index.ts';
import { type EventClass, M } from '../../../music/index.ts';
import { keepOutside } from './avoidance.ts';
import { PHRASING_SLUR, SLUR } from './grobs.ts';
import { C, O, P } from './words.ts';

/** A parenthesis, with the note of a chord on which it was written. */
interface Request {
  readonly event: StreamEvent;
  readonly note?: StreamEvent;
}

function hasId(slur: Grob, event: StreamEvent): boolean {
  return slur.event?.get(M.spannerId) === event.get(M.spannerId);
}

abstract class BowEngraver extends Engraver {
  protected abstract readonly type: GrobType;
  protected abstract readonly eventClass: EventClass;
  protected abstract readonly noun: string;
  protected running: Grob[] = [];
  private ending: Grob[] = [];
  private requests: Request[] = [];
  /** The slurs that start or end on one note of this moment's chord. */
  private onHeads: { readonly note: StreamEvent; readonly slur: Grob; readonly side: number }[] =
    [];
  private nearby: Grob[] = [];

  override listeners(): Listeners {
    return {
      [this.eventClass]: (event: StreamEvent) => this.requests.push({ event }),
      'note-event': (note) => {
        for (const event of note.articulations) {
          if (event.is(this.eventClass)) this.requests.push({ event, note });
        }
      },
    };
  }

  override acknowledgers(): Acknowledgers {
    const notice = (grob: Grob): void => this.notice(grob);
    return {
      'note-column-interface': (column) => this.addColumn(column),
      'inline-accidental-interface': notice,
      'finger-interface': notice,
      'script-interface': notice,
      'text-script-interface': notice,
      'dots-interface': notice,
      'tuplet-number-interface': notice,
    };
  }

  override endAcknowledgers(): Acknowledgers {
    return { 'tie-interface': (tie) => this.notice(tie) };
  }

  override processMusic(): void {
    if (this.requests.length === 0) return;
    const starts = this.requests.filter(({ event }) => event.get(M.spanDirection) === START);
    for (const request of this.requests) if (!starts.includes(request)) this.stop(request);
    const older = [...this.running];
    for (const request of starts.reverse()) this.start(request, older);
  }

  override isBusy(): boolean {
    return this.running.length > 0;
  }

  override stopTimestep(): void {
    for (const slur of this.ending) {
      if (!slur.bound(RIGHT)) slur.setBound(RIGHT, this.musicalColumn);
      this.end(slur);
    }
    for (const grob of this.nearby) this.relate(grob);
    if (this.requests.length + this.nearby.length === 0) return;
    this.ending = [];
    this.requests = [];
    this.onHeads = [];
    this.nearby = [];
  }

  override finalize(): void {
    for (const slur of this.running) {
      slur.warn(`unterminated ${this.noun}`);
      slur.suicide();
    }
  }

  protected notice(grob: Grob): void {
    const isUnderSlur = this.running.length + this.ending.length > 0;
    if (isUnderSlur && !this.nearby.includes(grob)) this.nearby.push(grob);
  }

  protected get isDoubled(): boolean {
    return false;
  }

  private stop({ event, note }: Request): void {
    const ended = this.running.filter((slur) => hasId(slur, event));
    if (ended.length === 0 && !this.ending.some((slur) => hasId(slur, event))) {
      this.cx.diagnostics.warning(`cannot end ${this.noun}`, event.origin);
    }
    this.running = this.running.filter((slur) => !ended.includes(slur));
    this.ending.push(...ended);
    if (note) this.onHeads.push(...ended.map((slur) => ({ note, slur, side: RIGHT })));
  }

  /** Two slurs with one name may start together only if they are sent to opposite sides. */
  private start(request: Request, older: readonly Grob[]): void {
    const { event } = request;
    const side = event.get(M.direction);
    const twins = this.running.filter((slur) => hasId(slur, event));
    if (twins.some((slur) => older.includes(slur))) {
      return this.cx.diagnostics.warning(`already have ${this.noun}`, event.origin);
    }
    if (twins.length > 0) {
      const sides = twins.map((slur) => slur.event?.get(M.direction));
      if (!side || sides.includes(side)) return;
      if (!sides[0]) {
        twins[0].suicide();
        this.running = this.running.filter((slur) => slur !== twins[0]);
      }
    }
    for (const each of this.isDoubled ? [DOWN, UP] : [side]) this.makeSlur(request, each);
  }

  private makeSlur({ event, note }: Request, side: number | undefined): void {
    const slur = this.make(this.type, event);
    if (side) slur.set(P.direction, side);
    slur.set(P.spannerId, event.get(M.spannerId));
    this.running.push(slur);
    if (note) this.onHeads.push({ note, slur, side: LEFT });
  }

  private addColumn(column: Grob): void {
    if (this.running.length + this.ending.length === 0) return;
    for (const slur of [...this.running, ...this.ending]) {
      slur.add(O.noteColumns, column);
      slur.extendTo(column);
    }
    for (const { note, slur, side } of this.onHeads) {
      slur.setBound(
        side,
        column.list(O.noteHeads).find((head) => head.event === note),
      );
    }
  }

  /** Either the slurs go round a grob, or it goes round them. */
  private relate(grob: Grob): void {
    const slur = this.running[0] ?? this.ending[0];
    const avoidance = grob.has('tie-interface') ? 'inside' : grob.get(P.avoidSlur);
    if (!slur || !grob.isLive) return;
    if (avoidance === 'outside' || avoidance === 'around') keepOutside(grob, slur);
    if (avoidance !== 'inside') return;
    for (const each of [...this.running, ...this.ending]) each.add(O.encompassObjects, grob);
    grob.set(O.slur, slur);
  }
}

class SlurEngraver extends BowEngraver {
  protected readonly type = SLUR;
  protected readonly eventClass = 'slur-event';
  protected readonly noun = 'slur';

  override initialize(): void {
    this.context.set(C.slurMelismaBusy, false);
  }

  override processMusic(): void {
    super.processMusic();
    this.context.set(C.slurMelismaBusy, this.running.length > 0);
  }

  protected override get isDoubled(): boolean {
    return this.get(C.doubleSlurs) ?? false;
  }
}

class PhrasingSlurEngraver extends BowEngraver {
  override readonly sleepsUntil = 'event';
  protected readonly type = PHRASING_SLUR;
  protected readonly eventClass = 'phrasing-slur-event';
  protected readonly noun = 'phrasing slur';

  override acknowledgers(): Acknowledgers {
    return { ...super.acknowledgers(), 'slur-interface': (slur) => this.notice(slur) };
  }
}

export const SLUR_ENGRAVERS: readonly EngraverType[] = [
  defineEngraver('Slur_engraver', 'Makes slurs.', SlurEngraver, {
    Voice: 440,
    NullVoice: 60,
    MensuralVoice: false,
    VaticanaVoice: false,
  }),
  defineEngraver('Phrasing_slur_engraver', 'Makes phrasing slurs.', PhrasingSlurEngraver, {
    Voice: 420,
  }),
];
