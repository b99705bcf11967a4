import { LEFT, RIGHT } from '../../../base/index.ts';
import {
  type Acknowledgers,
  Engraver,
  type EngraverType,
  type Grob,
  defineEngraver,
} from '../../../interpret/index.ts';
import { addElement, addSupport } from '../../../layout/index.ts';
import { boundIfOpen } from '../line-spanners/index.ts';
import { PEDAL_KINDS, type Pedal } from './grobs.ts';

interface Run {
  readonly line: Grob;
  bracket: Grob | undefined;
  /** The sign of this moment. */
  sign: Grob | undefined;
}

/** A line lasts while a bracket does, or while each moment has a sign of that pedal. */
class PianoPedalAlignEngraver extends Engraver {
  override readonly sleepsUntil = 'event or grob';
  private readonly runs = new Map<Pedal, Run>();
  private supports: Grob[] = [];

  override acknowledgers(): Acknowledgers {
    return {
      'note-column-interface': (column) => this.supports.push(column),
      'piano-pedal-script-interface': (sign) => (this.add(sign).sign = sign),
      'piano-pedal-bracket-interface': (bracket) => (this.add(bracket).bracket = bracket),
    };
  }

  override endAcknowledgers(): Acknowledgers {
    return {
      'piano-pedal-bracket-interface': (bracket) => {
        for (const run of this.runs.values()) {
          if (run.bracket !== bracket) continue;
          run.line.setBound(RIGHT, bracket.bound(RIGHT));
          run.bracket = undefined;
        }
      },
    };
  }

  override isBusy(): boolean {
    return this.runs.size > 0;
  }

  override stopTimestep(): void {
    if (this.runs.size > 0) this.extendLines();
    this.supports = [];
  }

  override finalize(): void {
    for (const { line, bracket } of this.runs.values()) {
      if (bracket) line.setBound(RIGHT, this.commandColumn);
    }
  }

  private extendLines(): void {
    for (const [pedal, run] of this.runs) {
      const { line, sign, bracket } = run;
      boundIfOpen(line, LEFT, sign ?? bracket?.bound(LEFT));
      line.setBound(RIGHT, sign);
      for (const support of this.supports) addSupport(line, support);
      if (!sign && !bracket) this.runs.delete(pedal);
      run.sign = undefined;
    }
  }

  private add(grob: Grob): Run {
    const pedal =
      PEDAL_KINDS.find(({ eventClass }) => grob.event?.is(eventClass)) ?? PEDAL_KINDS[0];
    let run = this.runs.get(pedal);
    if (!run) {
      run = { line: this.make(pedal.line, grob), bracket: undefined, sign: undefined };
      this.runs.set(pedal, run);
    }
    addElement(run.line, grob);
    return run;
  }
}

export const PIANO_PEDAL_ALIGN_ENGRAVER: EngraverType = defineEngraver(
  'Piano_pedal_align_engraver',
  "Sets a pedal's signs and brackets on one line.",
  PianoPedalAlignEngraver,
  { Staff: 210 },
);
