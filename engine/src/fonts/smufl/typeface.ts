import { once } from '../../base/index.ts';
import type { MusicDesign, MusicGlyph, MusicTypeface, TextFace } from '../font.ts';
import * as ancient from './ancient-glyphs.ts';
import type { Figure, Recipes } from './figure.ts';
import { noteHeads } from './head-glyphs.ts';
import { NumeralFace, numerals } from './numerals.ts';
import * as script from './script-glyphs.ts';
import type { SmuflSource } from './source.ts';
import * as staff from './staff-glyphs.ts';

/** The recipes by the first part of a glyph's name, the commoner first. */
const FAMILIES: ReadonlyMap<string, readonly (() => Recipes)[]> = new Map(
  Object.entries({
    noteheads: [noteHeads, ancient.ancientHeads],
    rests: [staff.rests, ancient.ancientRests],
    accidentals: [staff.accidentals, ancient.ancientAccidentals],
    clefs: [staff.clefs, ancient.ancientClefs],
    flags: [staff.flags, ancient.mensuralFlags],
    timesig: [staff.timeSignatures, ancient.mensurations],
    dots: [staff.dots, ancient.ancientDots],
    brackettips: [staff.bracketTips],
    scripts: [script.scripts],
    arrowheads: [script.arrowheads],
    pedal: [script.pedals],
    accordion: [script.accordion],
    ties: [script.ties],
    custodes: [ancient.custodes],
  }).map(([family, tables]) => [family, tables.map(once)]),
);
const UNPREFIXED = [once(numerals)];

/** LilyPond's braces grow from the first height by steps that each grow by a ratio. */
const BRACES = { count: 576, height: 2.1, step: 0.04658, ratio: 1.00306 } as const;

function braceHeight(number: number): number {
  return BRACES.height + (BRACES.step * (BRACES.ratio ** number - 1)) / (BRACES.ratio - 1);
}

export function recipeFor(name: string): Recipes[string] | undefined {
  const dot = name.indexOf('.');
  const family = FAMILIES.get(name.slice(0, dot));
  const key = family ? name.slice(dot + 1) : name;
  return (family ?? UNPREFIXED).find((table) => Object.hasOwn(table(), key))?.()[key];
}

export function asGlyph(name: string, figure: Figure): MusicGlyph {
  const { box, outline } = figure;
  return { name, box, outline, stemUp: figure.stem(1), stemDown: figure.stem(-1) };
}

/** A SMuFL font under LilyPond's glyph names. It has one design for all sizes. */
export class SmuflTypeface implements MusicTypeface, MusicDesign {
  readonly face: TextFace;
  private readonly glyphs = new Map<string, MusicGlyph>();

  /** What the font lacks is taken from `fallback`. */
  constructor(
    private readonly source: SmuflSource,
    private readonly fallback?: () => SmuflSource,
  ) {
    this.face = new NumeralFace(`${source.font.name}-Numerals`, (name) => this.glyph(name));
  }

  design(): MusicDesign {
    return this;
  }

  glyph(name: string): MusicGlyph | undefined {
    const known = this.glyphs.get(name);
    if (known) return known;
    const figure = recipeFor(name)?.((smufl) => this.figure(smufl));
    return figure && this.keep(name, figure);
  }

  /** A tall brace is slimmer for its height than a short one. */
  brace(wanted: number): MusicGlyph {
    let number = 0;
    while (number < BRACES.count - 1 && braceHeight(number + 1) <= wanted) number++;
    const height = braceHeight(number);
    const width = Math.min(0.3 + 0.055 * height, 2.2);
    const name = `brace${number}`;
    return (
      this.glyphs.get(name) ??
      this.keep(name, this.figure('brace').fitted(-width, 0, -height / 2, height / 2))
    );
  }

  private keep(name: string, figure: Figure): MusicGlyph {
    const glyph = asGlyph(name, figure);
    this.glyphs.set(name, glyph);
    return glyph;
  }

  private figure(name: string): Figure {
    return this.source.figure(name) ?? (this.fallback?.() ?? this.source).required(name);
  }
}
