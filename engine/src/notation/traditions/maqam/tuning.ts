import { type Compilation, Rational } from '../../../base/index.ts';
import { type OutputDefinition, Pitch, callNamed } from '../../../music/index.ts';
import {
  type Definition,
  type Scm,
  T,
  cons,
  define,
  listFrom,
  sym,
  withEntry,
} from '../../../scheme/index.ts';
import { outputCopy } from '../../frame/contexts/index.ts';

const LETTERS: readonly string[] = [...'cdefgab'];
const STEPS_OF_SHARPS = [3, 0, 4, 1, 5, 2, 6];

/** An alteration: the ending that it adds to a note's name, its size, and its glyph. */
export type Inflection = readonly [ending: string, parts: number, glyph: string];

/** A system of pitches that divides the whole tone into equal parts. */
export class Tuning {
  constructor(
    private readonly partsPerTone: number,
    private readonly inflections: readonly Inflection[],
  ) {}

  alteration(parts: number): Scm {
    return T.rational.encode(Rational.of(parts, this.partsPerTone));
  }

  noteNames(letters: readonly string[] = LETTERS): Scm {
    return listFrom(
      letters.flatMap((letter, step) =>
        this.inflections.map(([ending, parts]) =>
          cons(sym(letter + ending), new Pitch(-1, step, Rational.of(parts, this.partsPerTone))),
        ),
      ),
    );
  }

  /** An alteration whose glyph has no name is not shown. */
  glyphs(): Scm {
    return listFrom(
      this.inflections.map(([, parts, glyph]) =>
        cons(this.alteration(parts), glyph && `accidentals.${glyph}`),
      ),
    );
  }

  /** Modes for `\key`: each row gives the alterations of the seven steps from C, then its names. */
  modes(rows: readonly string[]): Definition[] {
    return rows.flatMap((row) => {
      const words = row.trim().split(/\s+/);
      const scale = words.slice(0, LETTERS.length).map(Number);
      const value = (): Scm =>
        listFrom(scale.map((parts, step) => cons(step, this.alteration(parts))));
      return words.slice(LETTERS.length).map((name) => define(name, value));
    });
  }

  /** A `keyAlterationOrder`: for each group of sizes in turn, the steps in the order of fifths. */
  keyOrder(groups: readonly (readonly number[])[]): Scm {
    return listFrom(
      groups.flatMap((sizes) =>
        (sizes[0] < 0 ? STEPS_OF_SHARPS.toReversed() : STEPS_OF_SHARPS).flatMap((step) =>
          sizes.map((parts) => cons(step, this.alteration(parts))),
        ),
      ),
    );
  }

  /** Makes these the note names and the accidentals of the rest of the file. */
  adopt(cx: Compilation, letters?: readonly string[]): Definition {
    callNamed(cx, 'ly:parser-set-note-names', [this.noteNames(letters)]);
    return define('$defaultpaper', (): OutputDefinition => {
      const paper = outputCopy(cx, '$defaultpaper');
      const path = ['alteration-glyph-name-alist'];
      paper.set('font-defaults', withEntry(paper.lookup('font-defaults'), path, this.glyphs()));
      return paper;
    });
  }
}

/** A key signature's `padding-pairs`, from the gaps in staff spaces between one glyph and another. */
export function paddingPairs(
  gaps: Readonly<Record<string, Readonly<Record<string, number>>>>,
): Scm {
  return listFrom(
    Object.entries(gaps).flatMap(([first, row]) =>
      Object.entries(row).map(([second, gap]) =>
        cons(cons(`accidentals.${first}`, `accidentals.${second}`), gap),
      ),
    ),
  );
}
