// Writes out what a note takes from the notes before it, so that it stays the same without them.
import { type Group, headOf, isBlock, isNote, outline, type Phrase, tokensOf } from './syntax.ts';
import { type Edit, edited, respelled, type Token } from './tokens.ts';

const STEPS = ['c|do', 'd|re', 'e|mi', 'f', 'g|sol', 'a|la', '[bh]|si'].map(
  (names) => new RegExp(`^(?:${names})`),
);
const OCTAVE = STEPS.length;
/** `\relative` without a pitch starts from the f below middle c. */
const DEFAULT_START = 3;
/** Their blocks hold no notes, or notes that an outer `\relative` leaves alone. */
const OTHER_MODE =
  /^\\(markup|markuplist|header|paper|layout|midi|with|addlyrics|lyricsto|lyrics|lyricmode|figures|figuremode|drums|drummode|chords|chordmode)$/;
const OWN_OCTAVES = /^\\(transpose|fixed|absolute)$/;

/** In steps from the c below middle c; absent for a rest. */
function stepOf(name: string): number | undefined {
  const step = STEPS.findLastIndex((pattern) => pattern.test(name));
  return step < 0 ? undefined : step;
}

function octaveMarks(parts: Phrase): Token[] {
  const end = parts.findIndex((part) => !/^[',]$/.test(headOf(part)));
  return tokensOf(end < 0 ? parts : parts.slice(0, end));
}

function octavesOf(marks: Token[]): number {
  return marks.reduce((sum, { text }) => sum + (text === "'" ? 1 : -1), 0);
}

class Speller {
  readonly edit: Edit = new Map();
  /** The last pitch, within `\relative`. */
  private pitch: number | undefined;
  private duration = '4';

  group({ phrases }: Group): void {
    for (const phrase of phrases) {
      if (isNote(phrase)) this.note(phrase);
      else if (!phrase.some((part) => OTHER_MODE.test(headOf(part)) && headOf(part) !== '\\with'))
        this.command(phrase);
    }
  }

  private command(phrase: Phrase): void {
    const outer = this.pitch;
    let isApart = false;
    for (const [index, part] of phrase.entries()) {
      if (OWN_OCTAVES.test(headOf(part))) [this.pitch, isApart] = [undefined, true];
      else if (headOf(part) === '\\relative' && phrase.some(isBlock)) {
        this.enterRelative(phrase.slice(index));
        isApart = true;
      } else if (isBlock(part) && headOf(phrase[index - 1]) !== '\\with') this.group(part);
    }
    if (isApart) this.pitch = outer;
  }

  private enterRelative([command, name, ...rest]: Phrase): void {
    const step = name?.kind === 'word' ? stepOf(name.text) : undefined;
    const start = step === undefined ? [] : [name, ...octaveMarks(rest)];
    this.pitch = step === undefined ? DEFAULT_START : step + OCTAVE * octavesOf(octaveMarks(rest));
    for (const token of tokensOf([command, ...start])) this.edit.set(token, []);
  }

  private note(phrase: Phrase): void {
    const [first] = phrase;
    if (first.kind === 'group') {
      const pitches = first.phrases.filter(isNote).map((each) => this.place(each));
      this.pitch = pitches[0] ?? this.pitch;
    } else this.place(phrase);
    const after = phrase.findIndex((part, at) => at > 0 && !/^[',!?=]$/.test(headOf(part)));
    const rest = after < 0 ? '' : phrase.slice(after).map(headOf).join('');
    const written = /^(\d+|\\breve|\\longa)\.*(\*[\d/]+)*/.exec(rest)?.[0];
    const last = tokensOf(after < 0 ? phrase : phrase.slice(0, after)).at(-1);
    if (written) this.duration = written;
    else if (last) {
      const duration = respelled({ ...last, gap: '' }, this.duration);
      this.edit.set(last, [...(this.edit.get(last) ?? [last]), ...duration]);
    }
  }

  /** A note stands within a fourth of the last one, and then as many octaves off as it says. */
  private place([name, ...rest]: Phrase): number | undefined {
    const step = stepOf(headOf(name));
    if (this.pitch === undefined || step === undefined || name.kind !== 'word') return undefined;
    const marks = octaveMarks(rest);
    const octave = Math.round((this.pitch - step) / OCTAVE) + octavesOf(marks);
    const written = (octave > 0 ? "'" : ',').repeat(Math.abs(octave));
    for (const mark of marks) this.edit.set(mark, []);
    this.edit.set(name, respelled(name, name.text + written));
    return (this.pitch = step + OCTAVE * octave);
  }
}

/** Every note with its duration, and in place of `\relative` with its octave. */
export function spelledOut(tokens: readonly Token[]): Token[] {
  const speller = new Speller();
  speller.group(outline(tokens));
  return edited(tokens, speller.edit);
}
