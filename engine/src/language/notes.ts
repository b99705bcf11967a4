// Where each note falls and how it sounds. The file is read by the engraver's parser, and played
// to contexts that only keep time.
import { Compilation, type Host, type Location, Rational } from '../base/index.ts';
import { preludesOf } from '../engrave.ts';
import { C, type Context, Interpretation, type StreamEvent } from '../interpret/index.ts';
import { provideLibrary } from '../library.ts';
import { type Book, M, type OutputDefinition, type Pitch, Score } from '../music/index.ts';
import { silenced } from '../notation/frame/recording/index.ts';
import { withDefaults } from '../options.ts';
import type { EngraveOptions } from '../result.ts';
import { undoChanges } from '../scheme/index.ts';
import { decodeSource, parseFile } from '../syntax/index.ts';

/** One time that a note or a rest is played. */
export interface HeardNote {
  readonly file: string;
  /**
   * Offsets in the file's text, with `\n` for each line end. A note that has passed through a
   * function such as `\tweak` has the whole call; any other has just its start.
   */
  readonly start: number;
  readonly end: number;
  /** Such as "bar 3, beat 2 + 1/2: written D5, sounds C5". */
  readonly description: string;
}

const SIGNS = ['𝄫', '♭', '', '♯', '𝄪'];
const MIDDLE_C_OCTAVE = 4;
const TRIPLE = 3;

/** In scientific notation, where middle C is C4. */
function nameOf({ step, octave, alteration }: Pitch): string {
  const sign = SIGNS[2 * alteration.toNumber() + 2];
  const name = `${'CDEFGAB'[step] ?? `step ${step + 1} `}${sign ?? ''}${octave + MIDDLE_C_OCTAVE}`;
  if (sign !== undefined) return name;
  const [way, amount] =
    alteration.sign > 0 ? ['raised', alteration] : ['lowered', alteration.times(-1)];
  return `${name} ${way} by ${amount} tone`;
}

/** The beats as they are counted: 6/8 has two, and (3+2)/8 has a long and a short one. */
function beatsIn(context: Context): Rational[] {
  const beats = (context.get(C.timeSignature) ?? []).flatMap(({ counts, unit }) => {
    if (counts.length > 1) return counts.map((count) => count.over(unit));
    const count = counts[0].toNumber();
    const size = count > TRIPLE && count % TRIPLE === 0 ? TRIPLE : 1;
    return Array.from({ length: Math.min(count / size, 1000) }, () => Rational.of(size).over(unit));
  });
  return beats.length > 0 ? beats : [Rational.of(1, 4)];
}

function timeOf(context: Context): string {
  const bar = context.get(C.currentBarNumber);
  if (context.get(C.timing) === false) return `bar ${bar}, in a cadenza`;
  const position = context.get(C.measurePosition)?.main ?? Rational.ZERO;
  const isUpbeat = position.sign < 0;
  const length = context.get(C.measureLength)?.main ?? Rational.ONE;
  const beats = beatsIn(context);
  let rest = isUpbeat ? position.plus(length) : position;
  if (rest.sign < 0 || !rest.isFinite) return `upbeat to bar ${bar}`;
  let beat = 0;
  for (; rest.compare(beats[beat % beats.length]) >= 0; beat++) {
    rest = rest.minus(beats[beat % beats.length]);
  }
  const part = rest.isZero ? '' : ` + ${rest.over(beats[beat % beats.length])}`;
  const where = isUpbeat ? `upbeat to bar ${bar}` : `bar ${bar}`;
  return `${where}, ${context.now.isGrace ? 'grace note before ' : ''}beat ${beat + 1}${part}`;
}

function describe(event: StreamEvent, context: Context): string {
  const pitch = event.is('note-event') ? event.get(M.pitch) : undefined;
  if (!pitch) return timeOf(context);
  const transposition = context.get(C.instrumentTransposition);
  const sounding = transposition ? pitch.transposed(transposition) : pitch;
  const written = sounding.isEqual(pitch) ? '' : `written ${nameOf(pitch)}, `;
  return `${timeOf(context)}: ${written}sounds ${nameOf(sounding)}`;
}

function savedPlace({ file, start, end }: Location): Omit<HeardNote, 'description'> {
  const saved = (offset: number): number => file.saved?.offsetOf(offset) ?? offset;
  const isCall = file.text[start] === '\\';
  return { file: file.name, start: saved(start), end: isCall ? saved(end) : saved(start) + 1 };
}

function play(cx: Compilation, score: Score, fallback: OutputDefinition, heard: HeardNote[]): void {
  const output = score.outputs.find(({ kind }) => kind === 'layout') ?? fallback;
  const interpretation = new Interpretation(cx, silenced(cx, output));
  interpretation.observeContext = (context) => {
    if (!context.definition.isBottom) return;
    context.group.listen('rhythmic-event', (event) => {
      const { origin } = event;
      // Syllables follow slurs and ties, which these contexts do not hear.
      if (!origin || event.is('lyric-event')) return;
      // Another staff may yet give this moment a new time signature or an upbeat.
      interpretation.afterTimestep(() => {
        heard.push({ ...savedPlace(origin), description: describe(event, context) });
      });
    });
  };
  interpretation.run(score.music.clone());
}

function scoresOf(book: Book): Score[] {
  return [...book.parts.flatMap(scoresOf), ...book.items.filter((item) => item instanceof Score)];
}

/** This runs the file's Scheme. After a fatal error, it gives what has been heard until then. */
export function hearNotes(text: string, request: EngraveOptions, host: Host): HeardNote[] {
  const cx = new Compilation(host, withDefaults(request.options));
  const heard: HeardNote[] = [];
  try {
    provideLibrary(cx);
    const source = decodeSource(cx, request.fileName ?? 'score.ly', text);
    parseFile(
      cx,
      source,
      ({ book, layout }) => scoresOf(book).forEach((score) => play(cx, score, layout, heard)),
      { preludes: preludesOf(cx, request) },
    );
  } catch {
    // The engraving of the same text reports it.
  }
  undoChanges(cx);
  return heard;
}
