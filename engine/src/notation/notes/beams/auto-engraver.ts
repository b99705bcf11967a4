import { type Direction, START, STOP } from '../../../base/index.ts';
import {
  type Acknowledgers,
  type Context,
  Engraver,
  type EngraverType,
  Grob,
  type Listeners,
  O,
  defineEngraver,
  eventEnd,
} from '../../../interpret/index.ts';
import { Duration, M, Moment } from '../../../music/index.ts';
import { stemLog } from '../stems/index.ts';
import { checkAutoBeam, defaultAutoBeamCheck } from './auto-rules.ts';
import { BEAM, addStem } from './beam.ts';
import { type BeamedStem, type Meter, meterOf, setBeaming } from './pattern.ts';
import { C } from './words.ts';

/** Stems that will get a beam, with the settings and the staff that were in force at the first. */
interface Run {
  readonly defaults: readonly unknown[];
  readonly staff: Context;
  readonly meter: Meter;
  readonly isGrace: boolean;
  readonly toPosition: Moment;
  stems: BeamedStem[];
  shortest: Moment;
  /** When its last note is over. */
  end: Moment;
}

function lengthOf(stem: Grob): Moment {
  return stem.event?.get(M.duration)?.length ?? Moment.ZERO;
}

/** A note whose dot falls on a beat closes that beat, though it sounds on into the next. */
function undottedEnd({ stem, position }: BeamedStem): Moment {
  const { log = 0, factor } = stem.event?.get(M.duration) ?? {};
  return position.plus(new Duration(log, 0, factor).length);
}

class AutoBeamEngraver extends Engraver {
  private run: Run | undefined = undefined;
  private held: Context | undefined = undefined;
  private isForbidden = false;
  private hasCheckedEnd = false;

  override listeners(): Listeners {
    return { 'beam-forbid-event': () => (this.isForbidden = true) };
  }

  override acknowledgers(): Acknowledgers {
    return {
      'beam-interface': () => this.endRun(),
      'breathing-sign-interface': () => this.endRun(),
      'stem-interface': (stem) => {
        if (this.run || this.mayStart) this.take(stem);
      },
    };
  }

  override processMusic(): void {
    // No beam runs over a skip.
    if (this.run?.end.isBefore(this.now) || this.isForbidden) this.endRun();
  }

  override processAcknowledged(): void {
    const { run } = this;
    const isFirstRound = !this.hasCheckedEnd;
    this.hasCheckedEnd = true;
    if (!run || !isFirstRound) return;
    const isAtBarLine = this.get(C.currentBarLine) !== undefined && !run.isGrace;
    if (!isAtBarLine && this.now.isBefore(run.end)) return;
    if (this.allows(STOP, this.position, run.shortest)) this.endRun();
    // A bar line in the middle of a beat leaves the notes before it with their flags.
    else if (isAtBarLine) this.run = undefined;
  }

  override isBusy(): boolean {
    return this.run !== undefined;
  }

  override stopTimestep(): void {
    this.isForbidden = this.hasCheckedEnd = false;
    // A staff that its voice has left lasts until the beam that it started is made.
    if (this.held) this.held.users--;
    this.held = this.run?.staff;
    if (this.held) this.held.users++;
  }

  override finalize(): void {
    if (this.held) this.held.users--;
    this.held = undefined;
  }

  protected get position(): Moment {
    return this.get(C.measurePosition) ?? Moment.ZERO;
  }

  protected get mayStart(): boolean {
    return true;
  }

  /** Whether a beam may start, or must stop, at that place. */
  protected allows(side: Direction, position: Moment, length: Moment): boolean {
    const check = this.get(C.autoBeamCheck);
    if (check === defaultAutoBeamCheck) return checkAutoBeam(this.context, side, position, length);
    return (check?.apply(this.cx, [this.context, side, position, length]) ?? false) !== false;
  }

  private take(stem: Grob): void {
    if (stem.list(O.noteHeads).length === 0 || stemLog(stem) <= 2) return this.endRun();
    if (stem.get(O.beam)) return void (this.run = undefined);
    // Grace notes do not interrupt the beam of the main notes.
    if (this.run && !this.run.isGrace && this.now.isGrace) return;
    const length = lengthOf(stem);
    const isShortest = this.run !== undefined && length.isBefore(this.run.shortest);
    if (this.run && isShortest) this.run.shortest = length;
    const previous = this.run;
    if (previous && this.allows(STOP, this.position, previous.shortest)) this.endRun();
    const run = (this.run ??= this.startRun(length));
    if (!run) return;
    run.stems.push({ stem, position: this.now.plus(run.toPosition) });
    run.end = eventEnd(stem.event, this.now);
    if (isShortest && run === previous) this.splitEarlierStems(run);
  }

  private startRun(length: Moment): Run | undefined {
    const { context, position, now } = this;
    if (this.isForbidden || !this.get(C.autoBeaming)) return undefined;
    if (!this.allows(START, position, length)) return undefined;
    return {
      defaults: context.overrides.defaultsOf(BEAM),
      staff: context.parent ?? context,
      meter: meterOf(context),
      isGrace: now.isGrace,
      toPosition: position.minus(now),
      stems: [],
      shortest: length,
      end: now,
    };
  }

  /** A shorter note brings stricter rules, which may have ended the beam already. */
  private splitEarlierStems(run: Run): void {
    for (let i = 1; i < run.stems.length; i++) {
      if (!this.allows(STOP, undottedEnd(run.stems[i - 1]), run.shortest)) continue;
      this.makeBeam(run, run.stems.splice(0, i));
      i = 0;
    }
  }

  private endRun(): void {
    if (this.run) this.makeBeam(this.run, this.run.stems);
    this.run = undefined;
  }

  private makeBeam({ defaults, staff, meter }: Run, stems: readonly BeamedStem[]): void {
    if (stems.length < 2 || stems.some(({ stem }) => stem.get(O.beam))) return;
    const { sheet } = this.context.interpretation;
    const beam = new Grob(sheet.shapeOf(BEAM), sheet, defaults, true, stems[0].stem);
    for (const { stem } of stems) addStem(beam, stem);
    setBeaming(beam, stems, meter);
    // The voice may have changed staff since: the beam belongs to the staff of its first stem.
    const home = staff === this.context.parent || staff.hasEnded ? this.context : staff;
    home.announce(beam, this, false);
    home.announce(beam, this, true);
  }
}

export const AUTO_BEAM_ENGRAVER: EngraverType = defineEngraver(
  'Auto_beam_engraver',
  'Beams short notes by the beats of the measure and by `beamExceptions`.',
  AutoBeamEngraver,
  { Voice: 230 },
);

export const GRACE_AUTO_BEAM_ENGRAVER: EngraverType = defineEngraver(
  'Grace_auto_beam_engraver',
  'Puts one beam over each run of grace notes.',
  class extends AutoBeamEngraver {
    override readonly sleepsUntil = 'event or grace';
    private graceStart: Moment | undefined = undefined;

    override processMusic(): void {
      const { now } = this;
      if (now.isGrace && !this.graceStart?.main.equals(now.main)) this.graceStart = now;
      super.processMusic();
    }

    protected override get mayStart(): boolean {
      return this.now.isGrace;
    }

    protected override allows(side: Direction, position: Moment): boolean {
      if (side === STOP) return !position.isGrace;
      return this.graceStart?.equals(this.now) ?? false;
    }
  },
  { Voice: 240 },
);
