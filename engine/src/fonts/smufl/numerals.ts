import { Interval, once } from '../../base/index.ts';
import type { MusicGlyph, Outline, TextFace } from '../font.ts';
import type { Cluster } from '../opentype/features.ts';
import { NO_OUTLINE, scaleOutline } from '../outline.ts';
import { CHARACTER_NAMES, DIGIT_NAMES, SPACES_PER_EM } from '../text/music-characters.ts';
import { Figure, type Recipes, type Smufl } from './figure.ts';

const DIGIT_HEIGHT = 2;
const SIDE_BEARING = 0.04;
const FIXED_WIDTH = 1.65;
const DYNAMICS: Readonly<Record<string, string>> = {
  p: 'dynamicPiano',
  m: 'dynamicMezzo',
  f: 'dynamicForte',
  r: 'dynamicRinforzando',
  s: 'dynamicSforzando',
  z: 'dynamicZ',
  n: 'dynamicNiente',
};
/** Slanted letters reach over their neighbours: by this much on the left and on the right. */
const OVERHANGS: Readonly<Record<string, readonly [number, number]>> = {
  p: [0.36, 0],
  f: [0.56, 0.36],
  m: [0.08, 0.03],
  r: [0.08, 0.08],
  n: [0.08, 0],
  z: [0.1, 0],
};

function spaced(figure: Figure, left: number = SIDE_BEARING, right: number = left): Figure {
  const placed = figure.aligned(-1).moved(left, 0);
  return placed.withBox(new Interval(0, placed.box.x.hi + right));
}

function digit(figure: Figure): Figure {
  return spaced(figure.aligned(-1, -1).withHeight(DIGIT_HEIGHT));
}

function fixedWidth(figure: Figure): Figure {
  const narrowed = figure.scaled(Math.min(FIXED_WIDTH / figure.box.x.length, 1), 1);
  return narrowed
    .aligned(0)
    .moved(FIXED_WIDTH / 2, 0)
    .withBox(new Interval(0, FIXED_WIDTH));
}

/** The fattened digits are those of fingerings and figured bass, which are set small. */
function digits(): Recipes {
  const recipes: Recipes = {};
  DIGIT_NAMES.forEach((name, value) => {
    const plain = (glyph: Smufl): Figure => digit(glyph(`timeSig${value}`));
    const fattened = (glyph: Smufl): Figure => digit(glyph(`fingering${value}`));
    for (const form of value === 4 || value === 7 ? [name, `${name}.alt`] : [name]) {
      recipes[form] = plain;
      recipes[`fixedwidth.${form}`] = (glyph) => fixedWidth(plain(glyph));
      recipes[`fattened.${form}`] = fattened;
      recipes[`fattened.fixedwidth.${form}`] = (glyph) => fixedWidth(fattened(glyph));
    }
  });
  return recipes;
}

function alteredFigures(): Recipes {
  const figure = (glyph: Smufl, value: number): Figure =>
    fixedWidth(digit(glyph(`fingering${value}`)));
  const cross = (y: number): Figure =>
    Figure.rule(1.3, 2.25, y - 0.1, y + 0.1).plus(Figure.rule(1.8, 2, y - 0.4, y + 0.4));
  const stroked = (glyph: Smufl, value: number, x: number, y: number): Figure =>
    figure(glyph, value).plus(Figure.line(x - 0.45, y + 0.5, x + 0.45, y - 0.5, 0.18));
  return {
    'figbass.twoplus': (glyph) => figure(glyph, 2).plus(cross(0.2)),
    'figbass.fourplus': (glyph) => figure(glyph, 4).plus(cross(0.55)),
    'figbass.fiveplus': (glyph) => figure(glyph, 5).plus(cross(1.85)),
    'figbass.sixstroked': (glyph) => stroked(glyph, 6, 1.15, 1.85),
    'figbass.sevenstroked': (glyph) => stroked(glyph, 7, 0.9, 1.85),
    'figbass.ninestroked': (glyph) => stroked(glyph, 9, 1, 0.15),
  };
}

/** The glyphs that are also set as text. A box runs from the origin to the advance. */
export function numerals(): Recipes {
  const letters = Object.entries(DYNAMICS).map(([letter, name]) => {
    const [left, right] = OVERHANGS[letter] ?? [0, 0];
    return [letter, (glyph: Smufl) => spaced(glyph(name), -left, -right)];
  });
  return {
    ...digits(),
    ...alteredFigures(),
    ...Object.fromEntries(letters),
    space: () => new Figure(NO_OUTLINE, { x: new Interval(0, 0.75), y: Interval.ZERO }),
    plus: (glyph) => spaced(glyph('timeSigPlusSmall').aligned(-1, 0).moved(0, 1)),
    comma: (glyph) => spaced(glyph('breathMarkComma').aligned(-1, 1).moved(0, 0.45)),
    period: (glyph) => spaced(glyph('augmentationDot').aligned(-1, -1)),
    hyphen: () => spaced(Figure.rule(0, 0.65, 0.65, 0.9)),
    backslash: () => spaced(Figure.line(0, 2, 0.8, 0, 0.18)),
  };
}

/** The names of the glyphs that are set as text. */
export const TEXT_GLYPHS: () => readonly string[] = once(() => [
  ...new Set([...CHARACTER_NAMES.values(), ...Object.keys({ ...digits(), ...alteredFigures() })]),
]);

/** A music font's digits and dynamic letters as a text face. */
export class NumeralFace implements TextFace {
  protected readonly names: readonly string[];
  private readonly outlines: Outline[] = [];

  constructor(
    readonly name: string,
    private readonly lookup: (name: string) => MusicGlyph | undefined,
    private readonly characters: ReadonlyMap<string, string> = CHARACTER_NAMES,
  ) {
    this.names = ['space', ...new Set([...TEXT_GLYPHS(), ...characters.values()])];
  }

  glyphOf(code: number): number {
    return Math.max(
      this.names.indexOf(this.characters.get(String.fromCodePoint(code)) ?? '', 1),
      0,
    );
  }

  outline(glyph: number): Outline {
    const outline = this.lookup(this.names[glyph])?.outline ?? NO_OUTLINE;
    return (this.outlines[glyph] ??= scaleOutline(outline, 1 / SPACES_PER_EM));
  }

  advance(glyph: number): number {
    return (this.lookup(this.names[glyph])?.box.x.hi ?? 0) / SPACES_PER_EM;
  }

  height(glyph: number): Interval {
    return this.lookup(this.names[glyph])?.box.y.scaled(1 / SPACES_PER_EM) ?? Interval.EMPTY;
  }

  substitute(clusters: Cluster[], features: readonly string[]): void {
    const fattened = features.includes('ss01') ? 'fattened.' : '';
    const prefix = fattened + (features.includes('tnum') ? 'fixedwidth.' : '');
    for (const cluster of clusters) {
      const form = this.names.indexOf(prefix + this.names[cluster.glyph], 1);
      if (form > 0) cluster.glyph = form;
    }
  }

  kerning(_left: number, _right: number): number {
    return 0;
  }
}
