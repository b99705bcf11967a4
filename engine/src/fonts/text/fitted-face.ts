// LilyPond sets sans and typewriter text in Nimbus, whose widths Arimo and Cousine share. Their
// letters are fitted to its heights too, so that text takes the same room.
import { Interval } from '../../base/index.ts';
import type { Outline } from '../font.ts';
import { FontFile } from '../opentype/font-file.ts';
import { outlineBox } from '../outline.ts';

/** A height in the font's own drawing, and the one that it is moved to. */
type Level = readonly [own: number, wanted: number];

const FIRST_MEASURED = '!'.charCodeAt(0);
/** The characters before this code point are Latin, Greek or Cyrillic. */
const END_OF_ALPHABETS = 0x530;
/** In ems: ink that passes a line by less than this only rounds off against it. */
const OVERSHOOT = 0.04;

/** Between two levels heights change evenly. Beyond the outer ones, as in accents, they only move. */
function moved(y: number, levels: readonly Level[]): number {
  const above = levels.findIndex(([own]) => own > y);
  if (above <= 0) {
    const [own, wanted] = levels.at(above) ?? [0, 0];
    return y + wanted - own;
  }
  const [[from, low], [to, high]] = [levels[above - 1], levels[above]];
  return low + ((y - from) / (to - from)) * (high - low);
}

class FittedFace extends FontFile {
  private readonly fitted = new Map<number, Outline>();
  private readonly wanted: readonly Interval[];
  private characters: Map<number, string> | undefined;

  /** `model` is the file of the same face that holds its plain Latin letters. */
  constructor(
    private readonly plain: FontFile,
    private readonly model: FontFile,
    suffix: string,
    heights: string,
  ) {
    super(plain.tables, `${suffix}-Fitted`);
    this.wanted = heights.split(/\s+/u).map((pair) => {
      const [lo, hi] = pair.split(',').map((each) => Number(each) / 1000);
      return new Interval(lo, hi);
    });
  }

  override outline(glyph: number): Outline {
    let outline = this.fitted.get(glyph);
    if (!outline) {
      const { verbs, coordinates } = this.plain.outline(glyph);
      const levels = this.levelsOf(this.measuredAs(glyph));
      outline = { verbs, coordinates: coordinates.map((c, i) => (i % 2 ? moved(c, levels) : c)) };
      this.fitted.set(glyph, outline);
    }
    return outline;
  }

  /** The measured character whose fitting a glyph follows: itself, its base letter, or its like. */
  private measuredAs(glyph: number): string {
    if (!this.characters) {
      this.characters = new Map();
      for (let code = END_OF_ALPHABETS - 1; code >= FIRST_MEASURED; code--)
        this.characters.set(this.glyphOf(code), String.fromCharCode(code));
    }
    const character = this.characters.get(glyph) ?? 'h';
    const [base] = character.normalize('NFD');
    if (base <= '~') return base;
    return /\p{Lu}/u.test(base) ? 'H' : 'h';
  }

  private edgesOf(character: string): [Level, Level] {
    const code = character.charCodeAt(0);
    const { model } = this;
    const own = outlineBox(model.outline(model.glyphOf(code))).y;
    const wanted = this.wanted[code - FIRST_MEASURED];
    return [
      [own.lo, wanted.lo],
      [own.hi, wanted.hi],
    ];
  }

  /** Its foot and its top; and between them the baseline, and the x-height of a small letter. */
  private levelsOf(character: string): Level[] {
    const [foot, top] = this.edgesOf(character);
    const lines: Level[] = /\p{Ll}/u.test(character) ? [[0, 0], this.edgesOf('x')[1]] : [[0, 0]];
    const isWithin = (line: Level): boolean =>
      line.every((y, side) => y > foot[side] + OVERSHOOT && y < top[side] - OVERSHOOT);
    return [foot, ...lines.filter(isWithin), top];
  }
}

const FITTED = new WeakMap<FontFile, FontFile>();

export function fittedFace(
  plain: FontFile,
  model: FontFile,
  suffix: string,
  heights: string,
): FontFile {
  const face = FITTED.get(plain) ?? new FittedFace(plain, model, suffix, heights);
  FITTED.set(plain, face);
  return face;
}
