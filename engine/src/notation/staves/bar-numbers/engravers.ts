import { LEFT, RIGHT } from '../../../base/index.ts';
import {
  type Acknowledgers,
  type Context,
  Engraver,
  type EngraverType,
  type Grob,
  type GrobType,
  O,
  P,
  defineEngraver,
} from '../../../interpret/index.ts';
import { addElement } from '../../../layout/index.ts';
import { type Markup, Moment, markupType } from '../../../music/index.ts';
import { as } from '../../../scheme/index.ts';
import { mayBreakNow } from '../../frame/break-alignment/index.ts';
import { opensOwnTime } from '../../frame/timing/index.ts';
import { BarNumber, CenteredBarNumber, CenteredBarNumberLineSpanner } from './grobs.ts';
import { C } from './words.ts';

/** Which letter the bars of this alternative have, counted from 0; -1 for none. */
export function alternativeIndex(context: Context): number {
  const hasLetters = context.get(C.alternativeNumberingStyle) === 'numbers-with-letters';
  return (hasLetters ? context.number(C.alternativeNumber) : 0) - 1;
}

function formatBarNumber(context: Context, bar: number, position: Moment): Markup | undefined {
  const text = context
    .get(C.barNumberFormatter)
    ?.apply(context.cx, [bar, position, alternativeIndex(context), context]);
  return as(markupType, text);
}

class BarNumberEngraver extends Engraver {
  private label: Grob | undefined;
  private centered: Grob | undefined;
  private isNew = true;
  private isConsidered = false;

  override acknowledgers(): Acknowledgers {
    return { 'bar-line-interface': () => this.consider() };
  }

  override processMusic(): void {
    if (this.get(C.centerBarNumbers) || this.centered) this.numberMeasure();
    const { context } = this;
    const isOpening = !context.interpretation.previous || (this.isNew && opensOwnTime(context));
    this.isNew = false;
    if (mayBreakNow(context) || isOpening) this.consider();
  }

  override stopTimestep(): void {
    this.label?.set(O.sideSupportElements, [...(this.get(C.stavesFound) ?? [])]);
    this.label = undefined;
    this.isConsidered = false;
  }

  override finalize(): void {
    this.centered?.suicide();
  }

  private consider(): void {
    if (this.isConsidered || this.get(C.centerBarNumbers)) return;
    this.isConsidered = true;
    this.label = this.makeIfVisible(BarNumber);
  }

  private numberMeasure(): void {
    if (!this.get(C.measureStartNow)) return;
    this.centered?.setBound(RIGHT, this.commandColumn);
    this.centered = this.get(C.centerBarNumbers)
      ? this.makeIfVisible(CenteredBarNumber)
      : undefined;
    this.centered?.setBound(LEFT, this.commandColumn);
  }

  private makeIfVisible(type: GrobType): Grob | undefined {
    const { cx } = this;
    const bar = this.get(C.currentBarNumber);
    const position = new Moment((this.get(C.measurePosition) ?? Moment.ZERO).main);
    if (bar === undefined) return undefined;
    if ((this.get(C.barNumberVisibility)?.apply(cx, [bar, position]) ?? false) === false)
      return undefined;

    const number = this.make(type);
    if (number.data(P.text) === undefined)
      number.set(P.text, formatBarNumber(this.context, bar, position));
    return number;
  }
}

class CenteredNumberAligner extends Engraver {
  private line: Grob | undefined;

  override acknowledgers(): Acknowledgers {
    return {
      'centered-bar-number-interface': (number) => {
        if (!this.line) {
          this.line = this.make(CenteredBarNumberLineSpanner);
          this.line.setBound(LEFT, this.commandColumn);
        }
        addElement(this.line, number);
      },
    };
  }

  override finalize(): void {
    this.line?.setBound(RIGHT, this.commandColumn);
  }
}

export const BAR_NUMBER_ENGRAVERS: readonly EngraverType[] = [
  defineEngraver('Bar_number_engraver', 'Numbers the bars.', BarNumberEngraver, {
    Score: 200,
    ChordGridScore: false,
    VaticanaScore: false,
  }),
  defineEngraver(
    'Centered_bar_number_align_engraver',
    'Sets centred bar numbers on one line.',
    CenteredNumberAligner,
    { Score: 250 },
  ),
];
