import { byDialect } from '../../../base/index.ts';
import {
  Engraver,
  type EngraverType,
  type Grob,
  type Listeners,
  type StreamEvent,
  defineEngraver,
} from '../../../interpret/index.ts';
import { type Metre, metreFraction } from '../../../music/index.ts';
import { TimeSignature } from './grob.ts';
import { C, P } from './words.ts';

/** 2.26 has a use for any denominator: 8/3 is a dotted quarter. */
const warnsOfOddUnits = byDialect({ '2.24': true, '2.26': false });

class TimeSignatureEngraver extends Engraver {
  private event: StreamEvent | undefined;
  private signature: Grob | undefined;
  /** Compared by identity: a metre that is set again is shown again. */
  private shown: Metre | undefined;

  override listeners(): Listeners {
    return { 'time-signature-event': (event) => void (this.event = event) };
  }

  override processMusic(): void {
    const metre = this.get(C.timeSignature);
    if (!metre || metre === this.shown) return;
    const signature = (this.signature = this.make(TimeSignature, this.event));
    if (signature.data(P.timeSignature) === undefined) signature.set(P.timeSignature, metre);
    if (!this.shown) signature.set(P.breakVisibility, this.get(C.initialTimeSignatureVisibility));
    const fraction = warnsOfOddUnits(this.cx) && metreFraction(metre);
    if (fraction && !Number.isInteger(Math.log2(fraction[1]))) {
      signature.warn(`strange time signature found: ${fraction.join('/')}`);
    }
    this.shown = metre;
  }

  override stopTimestep(): void {
    if (this.signature && this.event && this.shown?.length && !this.get(C.partialBusy)) {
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
