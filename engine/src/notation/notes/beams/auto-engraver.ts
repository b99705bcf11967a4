import { type Direction, START, STOP, byDialect } from '../../../base/index.ts';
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
import { Moment } from '../../../music/index.ts';
import { checkAutoBeam, defaultAutoBeamCheck } from './auto-rules.ts';
import { type Outset, Run, effectOf, lengthOf } from './auto-run.ts';
import { BEAM, addStem } from './beam.ts';
import { type BeamedStem, meterOf, setBeaming } from './pattern.ts';
import { OpenTuplets } from './subdivision.ts';
import { C, P } from './words.ts';

/** Whether `\autoBeamOff` ends a beam that is under way. */
const stopsAtOnce = byDialect({ '2.24': false, '2.26': true });

class AutoBeamEngraver extends Engraver {
  private run: Run | undefined = undefined;
  private held: Context | undefined = undefined;
  private readonly tuplets = new OpenTuplets();
  /** The shortest of the notes that were kept from starting a beam. It counts for the next one. */
  private unbeamed: Moment | undefined = undefined;
  private isForbidden = false;
  private hasCheckedEnd = false;
  private readonly opensGroup = (length: Moment): boolean =>
    this.allows(STOP, this.position, length);

  override listeners(): Listeners {
    return {
      'beam-forbid-event': () => (this.isForbidden = true),
      'tuplet-span-event': (event) => this.tuplets.hear(event, this.now.main),
    };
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
    else if (this.run && stopsAtOnce(this.cx) && !this.get(C.autoBeaming)) this.endRun();
  }

  override processAcknowledged(): void {
    const { run } = this;
    const isFirstRound = !this.hasCheckedEnd;
    this.hasCheckedEnd = true;
    if (!run || !isFirstRound) return;
    const isAtBarLine = this.hasBarLine && !run.outset.isGrace;
    if (!isAtBarLine && this.now.isBefore(run.end)) return;
    if (this.allows(STOP, this.position, run.shortest)) return this.endRun();
    if (!isAtBarLine) return;
    // After an ending, the place in the bar is that of the next ending: the run counts for itself.
    if (this.allows(STOP, this.now.plus(run.outset.toPosition), run.shortest)) this.endRun();
    // A bar line in the middle of a beat leaves the notes before it with their flags.
    else this.run = undefined;
  }

  override isBusy(): boolean {
    return this.run !== undefined;
  }

  override stopTimestep(): void {
    this.isForbidden = this.hasCheckedEnd = false;
    // A staff that its voice has left lasts until the beam that it started is made.
    if (this.held) this.held.users--;
    this.held = this.run?.outset.staff;
    if (this.held) this.held.users++;
  }

  override finalize(): void {
    if (this.held) this.held.users--;
    this.held = undefined;
  }

  /** The empty bar line that only holds the end of a volta bracket is none. */
  private get hasBarLine(): boolean {
    const bar = this.get(C.currentBarLine);
    if (!bar) return false;
    return (
      bar.data(P.glyph) !== '' || this.get(C.whichBar) !== undefined || this.position.main.isZero
    );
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
    const { now, opensGroup } = this;
    const effect = effectOf({ stem, isGrace: now.isGrace, run: this.run, opensGroup });
    if (effect === 'passes') return;
    if (effect === 'closes' || effect === 'opens') this.endRun();
    else if (effect === 'cancels') this.run = undefined;
    if (effect === 'opens') this.run = this.startRun(lengthOf(stem));
    const { run } = this;
    run?.add(stem, now, eventEnd(stem.event, now), this.tuplets.placeAt(now.main));
    if (!run || effect !== 'refines') return;
    run.shortest = lengthOf(stem);
    const groups = run.shed((position) => this.allows(STOP, position, run.shortest));
    for (const group of groups) this.makeBeam(run.outset, group);
  }

  private startRun(length: Moment): Run | undefined {
    const { context, position, now } = this;
    const shortest = this.unbeamed?.min(length) ?? length;
    if (this.isForbidden || !this.get(C.autoBeaming)) {
      if (!now.isGrace) this.unbeamed = shortest;
      return undefined;
    }
    if (!this.allows(START, position, length)) return undefined;
    this.unbeamed = undefined;
    const outset: Outset = {
      defaults: context.overrides.defaultsOf(BEAM),
      staff: context.parent ?? context,
      meter: meterOf(context),
      isGrace: now.isGrace,
      toPosition: position.minus(now),
    };
    return new Run(outset, shortest);
  }

  protected endRun(): void {
    if (this.run) this.makeBeam(this.run.outset, this.run.stems);
    this.run = undefined;
  }

  private makeBeam({ defaults, staff, meter }: Outset, stems: readonly BeamedStem[]): void {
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
    private breathAt: Moment | undefined = undefined;
    private beamAt: Moment | undefined = undefined;

    override acknowledgers(): Acknowledgers {
      return {
        ...super.acknowledgers(),
        'breathing-sign-interface': () => {
          this.breathAt = this.now;
          this.endRun();
        },
        'beam-interface': () => {
          this.beamAt = this.now;
          this.endRun();
        },
      };
    }

    override processMusic(): void {
      const { now } = this;
      if (now.isGrace && !this.graceStart?.main.equals(now.main)) this.graceStart = now;
      super.processMusic();
    }

    /** After a breath that ends an automatic beam, grace notes keep their flags. */
    protected override get mayStart(): boolean {
      const { now } = this;
      return now.isGrace && !(this.breathAt === now && this.beamAt === now);
    }

    protected override allows(side: Direction, position: Moment): boolean {
      if (side === STOP) return !position.isGrace;
      return this.graceStart?.equals(this.now) ?? false;
    }
  },
  { Voice: 240 },
);
