// The default music font: it measures as Emmentaler does, so lines break where LilyPond breaks them.
import { Interval } from '../../base/index.ts';
import type { MusicDesign, MusicGlyph, MusicTypeface, Outline, TextFace } from '../font.ts';
import { DESIGN_SIZES, braceNumber, nearestDesign } from '../lilypond-format.ts';
import { NO_OUTLINE } from '../outline.ts';
import { Figure, type Smufl } from '../smufl/figure.ts';
import { asGlyph, recipeFor } from '../smufl/typeface.ts';
import { CHARACTER_NAMES } from '../text/music-characters.ts';
import { ADDED_CHARACTERS, additionFor } from './additions.ts';
import { brace } from './drawn-brace.ts';
import { DRAWN_HEADS } from './drawn-heads.ts';
import { drawnNumeral } from './drawn-numerals.ts';
import { DRAWN_SCRIPTS } from './drawn-scripts.ts';
import { fit } from './fitting.ts';
import { type Measurement, braceSizes, measure } from './measurements.ts';
import { MeasuredNumerals } from './numeral-face.ts';

/** A glyph whose outline is made when it is first drawn. */
class MeasuredGlyph implements MusicGlyph {
  readonly box: Measurement['box'];
  readonly stemUp: Measurement['stemUp'];
  readonly stemDown: Measurement['stemDown'];
  private traced: Outline | undefined = undefined;

  constructor(
    readonly name: string,
    private readonly measurement: Measurement,
    private readonly smufl: Smufl,
  ) {
    this.box = measurement.box;
    this.stemUp = measurement.stemUp;
    this.stemDown = measurement.stemDown;
  }

  get outline(): Outline {
    return (this.traced ??= this.trace());
  }

  private trace(): Outline {
    const { name, measurement, smufl } = this;
    const drawing = DRAWN_HEADS[name] ?? DRAWN_SCRIPTS[name] ?? drawnNumeral(name);
    if (drawing) return drawing(measurement, smufl).outline;
    const recipe = recipeFor(name);
    return recipe ? fit(name, recipe(smufl), measurement.ink).outline : NO_OUTLINE;
  }
}

class Design implements MusicDesign {
  readonly face: TextFace;
  readonly fullerFace: TextFace;
  private readonly glyphs = new Map<string, MusicGlyph>();

  constructor(
    private readonly size: number,
    private readonly smufl: Smufl,
  ) {
    const name = `Burin-${DESIGN_SIZES[size][0]}`;
    const lookup = (each: string): MusicGlyph | undefined => this.glyph(each);
    this.face = new MeasuredNumerals(name, size, lookup);
    const characters = new Map([...CHARACTER_NAMES, ...ADDED_CHARACTERS]);
    this.fullerFace = new MeasuredNumerals(`${name}-Full`, size, lookup, characters);
  }

  glyph(name: string): MusicGlyph | undefined {
    const glyph = this.glyphs.get(name) ?? this.make(name);
    if (glyph) this.glyphs.set(name, glyph);
    return glyph;
  }

  /** A glyph that the table lacks keeps the measurements of its source. */
  private make(name: string): MusicGlyph | undefined {
    const measurement = measure(name, this.size);
    if (measurement) return new MeasuredGlyph(name, measurement, this.smufl);
    const older = (other: string): Figure => {
      const glyph = this.glyph(other);
      return new Figure(glyph?.outline ?? NO_OUTLINE, glyph?.box);
    };
    const figure = additionFor(name)?.(older, this.smufl) ?? recipeFor(name)?.(this.smufl);
    return figure && asGlyph(name, figure);
  }
}

export class DefaultTypeface implements MusicTypeface {
  private readonly designs: Design[] = [];
  private readonly braces = new Map<number, MusicGlyph>();

  constructor(private readonly smufl: Smufl) {}

  design(staffSize: number): MusicDesign {
    const size = nearestDesign(staffSize);
    return (this.designs[size] ??= new Design(size, this.smufl));
  }

  brace(wanted: number, mustReach?: boolean): MusicGlyph {
    const sizes = braceSizes();
    const number = braceNumber(sizes.length, (each) => sizes[each][0], wanted, mustReach);
    const [height, width] = sizes[number];
    const box = { x: new Interval(-width, 0), y: new Interval(-height / 2, height / 2) };
    const glyph = this.braces.get(number) ?? asGlyph(`brace${number}`, brace(box));
    this.braces.set(number, glyph);
    return glyph;
  }
}
