import { Interval } from '../../base/index.ts';
import type { GlyphRun, PlacedGlyph, ShapedGlyph, ShapedText, TextFace } from '../font.ts';
import type { FaceChain } from './face-chain.ts';
import { type DirectedRun, directedRuns } from './right-to-left.ts';
import { isFixedSpace, withSpaceMade } from './spaces.ts';

/** How one string is to be set. Lengths are in the layout's units. */
export interface Setting {
  readonly faces: FaceChain;
  readonly size: number;
  /** Every advance is a whole number of these. */
  readonly grain: number;
  readonly isSmallCaps: boolean;
  /** The OpenType features that are turned on or off. */
  readonly features: ReadonlyMap<string, boolean>;
}

/** Text of one face, size, script and direction. */
interface Stretch {
  readonly face: TextFace;
  readonly scale: number;
  readonly isBackward: boolean;
  script: number | undefined;
  text: string;
}

const SPACE = 0x20;
const PANGRAM = 'The quick brown fox jumps over the lazy dog.';
const DEFAULT_FEATURES = ['ccmp', 'liga', 'clig', 'rlig', 'kern'];
const PLAIN = /^[ -~]*$/u;
const INVISIBLE = /\p{Default_Ignorable_Code_Point}|\p{Cc}/gu;
/** What belongs to the letter before it: marks, and the signs that join or part letters. */
const DEPENDENT = /[\p{M}\u200c\u200d]/u;
/** The blocks from Hebrew to Khmer, whose letters change their shapes and places. */
const COMPLEX = { lo: 0x590, hi: 0x17ff, blockSize: 0x80, arabic: 0x600 } as const;
const NEEDS_SHAPER = /[\u0590-\u17ff\p{M}]/u;

/** Given settings such as `onum`, `-liga` and `kern=0`. */
export function featuresOf(settings: readonly string[] = []): Map<string, boolean> {
  const features = new Map(DEFAULT_FEATURES.map((tag) => [tag, true]));
  for (const setting of settings) {
    const tag = /\w{4}/u.exec(setting)?.[0];
    if (tag) features.set(tag, !/^\s*-|[= ](0|off)\s*$/u.test(setting));
  }
  return features;
}

/** Small capitals are capitals as tall as the face's `x`. */
function smallCapsScale(face: TextFace): number {
  const [small, capital] = [...'xH'].map((letter) =>
    face.height(face.glyphOf(letter.charCodeAt(0))),
  );
  return small.hi / capital.hi || 1;
}

function meanAdvance(face: TextFace): number {
  const glyphs = [...PANGRAM].map((letter) => face.glyphOf(letter.charCodeAt(0)));
  return glyphs.reduce((sum, glyph) => sum + face.advance(glyph), 0) / glyphs.length;
}

/** A number that letters of one complex script share, and 0 for all other letters. */
function scriptOf(letter: string, code: number): number | undefined {
  if (!/\p{L}/u.test(letter)) return undefined;
  if (/\p{Script=Arabic}/u.test(letter)) return COMPLEX.arabic;
  return code < COMPLEX.lo || code > COMPLEX.hi ? 0 : code - (code % COMPLEX.blockSize);
}

function stretchesOf(
  { text, isBackward }: DirectedRun,
  { faces, isSmallCaps }: Setting,
): Stretch[] {
  const stretches: Stretch[] = [];
  const isPlain = PLAIN.test(text);
  for (const character of text) {
    const shown = isSmallCaps ? character.toUpperCase() : character;
    for (const letter of shown) {
      const code = letter.codePointAt(0) ?? 0;
      const last = stretches.at(-1);
      const isUnseen = !isPlain && letter.search(INVISIBLE) === 0;
      if (!isPlain && last && DEPENDENT.test(letter) && (isUnseen || last.face.glyphOf(code))) {
        last.text += letter;
        continue;
      }
      if (isUnseen) continue;
      const face = faces.faceFor(!isPlain && isFixedSpace(letter) ? SPACE : code);
      const scale = shown === character ? 1 : smallCapsScale(face);
      const script = isPlain ? 0 : scriptOf(letter, code);
      const isSameScript = script === undefined || (last?.script ?? script) === script;
      if (last?.face === face && last.scale === scale && isSameScript) {
        last.text += letter;
        last.script ??= script;
      } else stretches.push({ face, scale, isBackward, script, text: letter });
    }
  }
  return isBackward ? stretches.reverse() : stretches;
}

/** Ligatures and kerning are all that most text needs, and Burin's own reader does those. */
function glyphsOf(
  { face, text, isBackward }: Stretch,
  { faces, features }: Setting,
): ShapedGlyph[] {
  const isPlain = !isBackward && PLAIN.test(text);
  const shaper = faces.shaperOf(face, !isPlain && (isBackward || NEEDS_SHAPER.test(text)));
  if (shaper) return shaper.shape(text, features, isBackward);
  const clusters = [...(isPlain ? text : text.replace(INVISIBLE, ''))].map((letter) => ({
    glyph: face.glyphOf(letter.codePointAt(0) ?? 0),
    text: letter,
  }));
  if (isBackward) clusters.reverse();
  face.substitute?.(
    clusters,
    [...features.keys()].filter((tag) => features.get(tag)),
  );
  return clusters.map(({ glyph, text: letters }, i) => {
    const next = features.get('kern') ? clusters.at(i + 1) : undefined;
    const kerning = next && face.kerning ? face.kerning(glyph, next.glyph) : 0;
    const advance = face.advance(glyph) + kerning;
    return withSpaceMade(face, { glyph, text: letters, advance, x: 0, y: 0 });
  });
}

/** As in LilyPond, a string is as wide as its advances and as tall as its ink. */
export function shapeText(text: string, setting: Setting): ShapedText {
  const { grain } = setting;
  const directed = PLAIN.test(text)
    ? [{ text, isBackward: false }]
    : directedRuns(text.normalize());
  let x = 0;
  let y = Interval.EMPTY;
  const runs = directed
    .flatMap((run) => stretchesOf(run, setting))
    .map((stretch): GlyphRun => {
      const { face } = stretch;
      const size = setting.size * stretch.scale;
      const glyphs = glyphsOf(stretch, setting).flatMap((shaped): PlacedGlyph | [] => {
        // As in LilyPond, a character that no font has leaves a blank the size of a mean letter.
        if (shaped.glyph === 0) {
          x += Math.round((meanAdvance(face) * size) / grain) * grain;
          y = y.union((face.lineHeight ?? face.height(0)).scaled(size));
          return [];
        }
        const placed = {
          glyph: shaped.glyph,
          x: x + shaped.x * size,
          y: shaped.y * size,
          text: shaped.text,
        };
        x += Math.round((shaped.advance * size) / grain) * grain;
        y = y.union(face.height(shaped.glyph).scaled(size).shifted(placed.y));
        return placed;
      });
      return { face, size, glyphs };
    });
  if (text === '') return { text, runs, x: Interval.EMPTY, y };
  const isLeftOut = x > 0 && runs.every(({ glyphs }) => glyphs.length === 0);
  return { text, runs, x: new Interval(0, x), y: y.or(Interval.ZERO), isLeftOut };
}
