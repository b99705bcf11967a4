import {
  Engraver,
  type EngraverType,
  type Grob,
  type Listeners,
  type StreamEvent,
  defineEngraver,
} from '../../../interpret/index.ts';
import type { Fraction } from '../../../scheme/index.ts';
import { TimeSignature } from './grob.ts';
import { C, P } from './words.ts';

class TimeSignatureEngraver extends Engraver {
  private event: StreamEvent | undefined;
  private signature: Grob | undefined;
  /** Compared by identity: a metre that is set again is shown again. */
  private shown: Fraction | undefined;

  override listeners(): Listeners {
    return { 'time-signature-event': (event) => void (this.event = event) };
  }

  override processMusic(): void {
    const fraction = this.get(C.timeSignatureFraction);
    if (!fraction || fraction === this.shown) return;
    this.signature = this.make(TimeSignature, this.event);
    if (this.signature.data(P.fraction) === undefined) this.signature.set(P.fraction, fraction);
    if (!this.shown)
      this.signature.set(P.breakVisibility, this.get(C.initialTimeSignatureVisibility));
    if (!Number.isInteger(Math.log2(fraction[1]))) {
      this.signature.warn(`strange time signature found: ${fraction.join('/')}`);
    }
    this.shown = fraction;
  }

  override stopTimestep(): void {
    if (this.signature && this.event && !this.get(C.partialBusy)) {
      const isMidMeasure = (this.get(C.measurePosition)?.main.sign ?? 0) > 0;
      if (isMidMeasure) this.signature.warn('mid-measure time signature without \\partial');
    }
    this.signature = this.event = undefined;
  }
}

export const TIME_SIGNATURE_ENGRAVER: EngraverType = defineEngraver(
  'Time_signature_engraver',
  'Draws a time signature whenever the metre is set.',
  TimeSignatureEngraver,
  {
    Staff: 130,
    RhythmicStaff: 90,
    KievanStaff: false,
    VaticanaStaff: false,
    GregorianTranscriptionStaff: false,
    StandaloneRhythmStaff: false,
  },
);
