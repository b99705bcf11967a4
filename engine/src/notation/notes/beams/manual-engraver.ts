import { START } from '../../../base/index.ts';
import {
  type Acknowledgers,
  C,
  Engraver,
  type EngraverType,
  type Grob,
  type Listeners,
  O,
  P,
  type StreamEvent,
  defineEngraver,
} from '../../../interpret/index.ts';
import { M, Moment } from '../../../music/index.ts';
import { stemLog } from '../stems/index.ts';
import { BEAM, addStem } from './beam.ts';
import { type BeamedStem, type Meter, meterOf, setBeaming } from './pattern.ts';
import { OpenTuplets } from './subdivision.ts';

interface OpenBeam {
  readonly beam: Grob;
  readonly meter: Meter;
  /** Added to a moment of the score, it gives the place in the beam's first measure. */
  readonly toPosition: Moment;
  readonly stems: BeamedStem[];
}

/** A beam by hand that is omitted, as in plain tablature, leaves its notes as they would be without. */
function isOmitted(beam: Grob): boolean {
  return !beam.data(P.stencil);
}

class BeamEngraver extends Engraver {
  override readonly sleepsUntil = 'event';
  protected readonly isForGraces: boolean = false;
  private readonly tuplets = new OpenTuplets();
  private start: StreamEvent | undefined = undefined;
  private stop: StreamEvent | undefined = undefined;
  private open: OpenBeam | undefined = undefined;

  override listeners(): Listeners {
    return {
      'tuplet-span-event': (event) => this.tuplets.hear(event, this.now.main),
      'beam-event': (event) => {
        if (this.now.isGrace !== this.isForGraces) return;
        if (event.get(M.spanDirection) === START) this.start = this.first(this.start, event);
        else this.stop = this.first(this.stop, event);
      },
    };
  }

  override acknowledgers(): Acknowledgers {
    return { 'stem-interface': (stem) => this.take(stem) };
  }

  override processMusic(): void {
    if (this.start) this.begin(this.start);
    if (this.stop && this.open) this.end(this.open.beam);
  }

  override isBusy(): boolean {
    return this.open !== undefined;
  }

  override stopTimestep(): void {
    if (this.stop && this.open) this.finish(this.open);
    this.start = this.stop = undefined;
  }

  override finalize(): void {
    this.open?.beam.warn('unterminated beam');
    for (const { stem } of this.open?.stems ?? []) stem.set(O.beam, undefined);
    this.open?.beam.suicide();
  }

  private begin(event: StreamEvent): void {
    if (this.open) return this.cx.diagnostics.warning('already have a beam', event.origin);
    const beam = this.make(BEAM, event);
    const direction = event.get(M.direction);
    if (direction) beam.set(P.direction, direction);
    const toPosition = (this.get(C.measurePosition) ?? Moment.ZERO).minus(this.now);
    this.open = { beam, meter: meterOf(this.context), toPosition, stems: [] };
    this.setMelisma(true);
  }

  private take(stem: Grob): void {
    const { open } = this;
    if (!open || this.now.isGrace !== this.isForGraces || stem.get(O.beam)) return;
    if (isOmitted(open.beam)) return;
    if (stemLog(stem) <= 2 && stem.list(O.rests).length === 0) {
      stem.warn('stem does not fit in beam');
      open.beam.warn('beam was started here');
    }
    const direction = open.beam.event?.get(M.direction);
    if (direction) stem.set(P.direction, direction);
    open.stems.push({
      stem,
      position: this.now.plus(open.toPosition),
      inTuplet: this.tuplets.placeAt(this.now.main),
    });
    addStem(open.beam, stem);
  }

  private finish({ beam, stems, meter }: OpenBeam): void {
    if (stems.length > 0) setBeaming(beam, stems, meter);
    else {
      if (!isOmitted(beam)) beam.warn('removing beam with no stems');
      beam.suicide();
    }
    this.open = undefined;
    this.setMelisma(false);
  }

  /** Where beams are not automatic, they mark the notes of one syllable. */
  private setMelisma(isBusy: boolean): void {
    if (!this.get(C.autoBeaming)) this.context.set(C.beamMelismaBusy, isBusy);
  }
}

export const BEAM_ENGRAVER: EngraverType = defineEngraver(
  'Beam_engraver',
  'Makes the beams that are written with `[` and `]`.',
  BeamEngraver,
  { Voice: 210, NullVoice: 50 },
);

export const GRACE_BEAM_ENGRAVER: EngraverType = defineEngraver(
  'Grace_beam_engraver',
  'Makes the beams that are written with `[` and `]` in grace notes.',
  class extends BeamEngraver {
    protected override readonly isForGraces = true;
  },
  { Voice: 220 },
);
