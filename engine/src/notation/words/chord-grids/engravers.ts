import { LEFT, RIGHT, type Rational } from '../../../base/index.ts';
import {
  type Acknowledgers,
  type Context,
  C,
  Engraver,
  type EngraverType,
  type Grob,
  defineEngraver,
  eventEnd,
} from '../../../interpret/index.ts';
import { CHORD_SQUARE, GRID_CHORD_NAME } from './grobs.ts';
import { O, P } from './words.ts';

/** A bar line within a measure parts it into two squares. */
function opensSquare(context: Context): boolean {
  return context.get(C.measureStartNow) === true || context.get(C.currentBarLine) !== undefined;
}

/** A name spans its whole measure, so that the chords do not bear on the widths of the squares. */
class GridNameEngraver extends Engraver {
  private names: Grob[] = [];
  private measureStart: Grob | undefined = undefined;

  override processMusic(): void {
    if (opensSquare(this.context) || !this.measureStart) {
      this.finalize();
      this.measureStart = this.commandColumn;
    }
    const text = this.get(C.currentChordText);
    if (text === undefined) return;
    const name = this.make(GRID_CHORD_NAME, this.get(C.currentChordCause));
    if (!name.data(P.text)) name.set(P.text, text);
    name.setBound(LEFT, this.measureStart);
    this.names.push(name);
  }

  override finalize(): void {
    for (const name of this.names) {
      name.setBound(RIGHT, this.commandColumn);
      this.end(name);
    }
    this.names = [];
  }
}

interface Measure {
  readonly square: Grob;
  readonly start: Rational;
  readonly chords: { readonly name: Grob; readonly start: Rational; readonly end: Rational }[];
}

/** Each chord is one part of the square, and so is each stretch without a chord. */
function divide({ square, start, chords }: Measure, end: Rational): void {
  const cuts = [start];
  const cutAt = (moment: Rational): void => {
    if (moment.compare(cuts[cuts.length - 1]) > 0 && moment.compare(end) < 0) cuts.push(moment);
  };
  for (const chord of chords) {
    cutAt(chord.start);
    chord.name.set(P.index, cuts.length - 1);
    cutAt(chord.end);
  }
  const length = end.minus(start).toNumber();
  square.set(
    P.measureDivision,
    cuts.map((cut, i) => (cuts[i + 1] ?? end).minus(cut).toNumber() / length),
  );
}

class ChordSquareEngraver extends Engraver {
  private measure: Measure | undefined = undefined;
  /** The square that ends at this moment. */
  private ended: Grob | undefined = undefined;

  override processMusic(): void {
    const now = this.now.main;
    if (this.measure && (!opensSquare(this.context) || this.measure.start.equals(now))) return;
    if (this.measure) {
      divide(this.measure, now);
      this.ended = this.measure.square;
      this.ended.setBound(RIGHT, this.commandColumn);
      this.end(this.ended);
    }
    this.measure = { square: this.make(CHORD_SQUARE), start: now, chords: [] };
    this.measure.square.setBound(LEFT, this.commandColumn);
  }

  override acknowledgers(): Acknowledgers {
    return {
      'bar-line-interface': (bar) => {
        this.ended?.setBound(RIGHT, bar);
        if (this.measure?.start.equals(this.now.main)) this.measure.square.setBound(LEFT, bar);
      },
      'grid-chord-name-interface': (name) => {
        if (!this.measure) return;
        const { square, chords } = this.measure;
        chords.push({ name, start: this.now.main, end: eventEnd(name.event, this.now).main });
        name.xParent = name.yParent = square;
        square.add(O.chordNames, name);
      },
    };
  }

  override stopTimestep(): void {
    this.ended = undefined;
  }

  override finalize(): void {
    if (!this.measure) return;
    const { square, chords, start } = this.measure;
    if (!start.equals(this.now.main)) {
      (chords[0]?.name ?? square).warn('unterminated measure for chord square');
    }
    for (const { name } of chords) name.suicide();
    square.suicide();
  }
}

export const GRID_ENGRAVERS: readonly EngraverType[] = [
  defineEngraver(
    'Grid_chord_name_engraver',
    'Prints `currentChordText` in a chord grid.',
    GridNameEngraver,
    { ChordGrid: 30 },
  ),
  defineEngraver(
    'Chord_square_engraver',
    'Makes a square of each measure, and divides it among its chords.',
    ChordSquareEngraver,
    { ChordGrid: 40 },
  ),
];
