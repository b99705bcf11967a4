// What the marks on a note tell a player.
import { type Compilation, Rational, firstOf } from '../../../base/index.ts';
import { M, type Music, type Pitch } from '../../../music/index.ts';
import { T, as } from '../../../scheme/index.ts';
import { type FactorName, factor } from './factors.ts';
import { ORNAMENTS } from './ornaments.ts';

const TOUCHES: readonly FactorName[] = ['staccato', 'staccatissimo', 'portato', 'tenuto'];
const SLUR = 'SlurEvent';
const SLURS = [SLUR, 'PhrasingSlurEvent'];
const TRILL_LINE = 'TrillSpanEvent';

export interface Manner {
  /** The share of the note that sounds. */
  readonly touch: FactorName;
  readonly ornament: string | undefined;
  /** The upper note of a pitched trill. */
  readonly upperNote: Pitch | undefined;
}

function scriptOf(mark: Music): string {
  return mark.get(M.articulationType) ?? '';
}

function isLine({ name }: Music): boolean {
  return name === TRILL_LINE || SLURS.includes(name);
}

function isOrnament(mark: Music): boolean {
  return Object.hasOwn(ORNAMENTS, scriptOf(mark));
}

function signedTouch(mark: Music): FactorName | undefined {
  return TOUCHES.find((name) => name === scriptOf(mark));
}

/** Whether a mark is left out, as the playing says all that it said. Beams no longer fit. */
export function isPlayedOut(mark: Music): boolean {
  return isLine(mark) || isOrnament(mark) || !!signedTouch(mark) || mark.is('beam-event');
}

interface Touching {
  /** What the last sign or tie on the note asks for. */
  readonly asked: FactorName | undefined;
  /** Its first and last notes too. A phrasing slur does not count here. */
  readonly isUnderSlur: boolean;
  readonly isSlurredOnward: boolean;
}

const touchOf = firstOf<Touching, FactorName>(
  {
    'a dot under a slur is a portato': ({ asked, isUnderSlur }) =>
      asked === 'staccato' && isUnderSlur ? 'portato' : undefined,
    'a sign or a tie is obeyed': ({ asked }) => asked,
    'a note is held up to one that it is slurred to': ({ isSlurredOnward }) =>
      isSlurredOnward ? 'tenuto' : undefined,
  },
  'normal',
);

/** Reads the marks of note after note, and remembers the slurs and trill lines that are open. */
export class MarkReader {
  private readonly open = new Set<string>();

  read(marks: readonly Music[]): Manner {
    let asked: FactorName | undefined;
    const wasSlurred = this.open.has(SLUR);
    for (const mark of marks) {
      asked = mark.is('tie-event') ? 'tenuto' : (signedTouch(mark) ?? asked);
      if (!isLine(mark)) continue;
      if (mark.number(M.spanDirection) < 0) this.open.add(mark.name);
      else this.open.delete(mark.name);
    }
    const sign = marks.findLast(isOrnament);
    const isUnderSlur = wasSlurred || this.open.has(SLUR);
    return {
      touch: touchOf({ asked, isUnderSlur, isSlurredOnward: this.isSlurred }),
      ornament: this.open.has(TRILL_LINE) ? 'trill' : sign && scriptOf(sign),
      upperNote: marks.find((mark) => isLine(mark) && mark.get(M.pitch))?.get(M.pitch),
    };
  }

  private get isSlurred(): boolean {
    return SLURS.some((name) => this.open.has(name));
  }
}

type Pace = 'slower' | 'faster' | 'as before';

/** The words that GNU LilyPond's `articulate` obeys. With "poco" in front, a change is smaller. */
const TEMPO_WORDS: ReadonlyMap<string, Pace> = new Map([
  ['rall', 'slower'],
  ['rall.', 'slower'],
  ['rit.', 'slower'],
  ['ritard', 'slower'],
  ['accel.', 'faster'],
  ['a tempo', 'as before'],
  ['tempo i', 'as before'],
]);
const LITTLE = 'poco ';
/** Whole notes to a minute, in music that gives no tempo. */
const USUAL_TEMPO = Rational.of(15);

/** A word changes the tempo at once, and "a tempo" takes the last change back. */
export class TempoReader {
  private tempo = USUAL_TEMPO;
  private former = USUAL_TEMPO;

  constructor(private readonly cx: Compilation) {}

  set(tempo: Rational = this.tempo): void {
    this.tempo = this.former = tempo;
  }

  /** The tempo that a mark brings, if it is one of the words. */
  read(mark: Music): Rational | undefined {
    const text = mark.is('text-script-event') ? as(T.string, mark.get(M.text)) : undefined;
    if (text === undefined) return undefined;
    const words = text.toLowerCase();
    const isLittle = words.startsWith(LITTLE);
    const pace = TEMPO_WORDS.get(isLittle ? words.slice(LITTLE.length) : words);
    if (!pace) return undefined;
    if (pace === 'as before') return (this.tempo = this.former);
    const share = factor(this.cx, isLittle ? 'pocoRall' : 'rall');
    this.former = this.tempo;
    return (this.tempo = pace === 'slower' ? this.tempo.times(share) : this.tempo.over(share));
  }
}
