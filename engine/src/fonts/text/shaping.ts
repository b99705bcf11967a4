import { Interval } from '../../base/index.ts';
import type { GlyphRun, PlacedGlyph, ShapedText, TextFace } from '../font.ts';
import type { Cluster } from '../opentype/features.ts';
import type { FaceChain } from './face-chain.ts';
import { inVisualOrder } from './right-to-left.ts';

/** How one string is to be set. Lengths are in the layout's units. */
export interface Setting {
  readonly faces: FaceChain;
  readonly size: number;
  /** Every advance is a whole number of these. */
  readonly grain: number;
  readonly isSmallCaps: boolean;
  readonly features: readonly string[];
}

interface Stretch {
  readonly face: TextFace;
  readonly scale: number;
  readonly clusters: Cluster[];
}

const DEFAULT_FEATURES = ['ccmp', 'liga', 'clig', 'rlig', 'kern'];
const PLAIN = /^[ -~]*$/u;

function isInvisible(character: string): boolean {
  return /\p{Default_Ignorable_Code_Point}|\p{Cc}/u.test(character);
}

/** The tags that are on, given settings such as `onum`, `-liga` and `kern=0`. */
export function enabledFeatures(settings: readonly string[] = []): string[] {
  const tags = new Set(DEFAULT_FEATURES);
  for (const setting of settings) {
    const tag = /\w{4}/u.exec(setting)?.[0] ?? '';
    if (/^\s*-|[= ](0|off)\s*$/u.test(setting)) tags.delete(tag);
    else tags.add(tag);
  }
  return [...tags];
}

/** Small capitals are capitals as tall as the face's `x`. */
function smallCapsScale(face: TextFace): number {
  const [small, capital] = [...'xH'].map((letter) =>
    face.height(face.glyphOf(letter.charCodeAt(0))),
  );
  return small.hi / capital.hi || 1;
}

function splitByFace(text: string, { faces, isSmallCaps }: Setting): Stretch[] {
  const stretches: Stretch[] = [];
  const isPlain = PLAIN.test(text);
  for (const character of [...text]) {
    if (!isPlain && !PLAIN.test(character) && isInvisible(character)) continue;
    const shown = isSmallCaps ? character.toUpperCase() : character;
    for (const letter of shown === character ? [shown] : [...shown]) {
      const code = letter.codePointAt(0) ?? 0;
      const face = faces.faceFor(code);
      const scale = shown === character ? 1 : smallCapsScale(face);
      const cluster = { glyph: face.glyphOf(code), text: letter };
      const last = stretches.at(-1);
      if (last?.face === face && last.scale === scale) last.clusters.push(cluster);
      else stretches.push({ face, scale, clusters: [cluster] });
    }
  }
  return stretches;
}

/** As in LilyPond, a string is as wide as its advances and as tall as its ink. */
export function shapeText(text: string, setting: Setting): ShapedText {
  const { grain, features } = setting;
  const ordered = PLAIN.test(text) ? text : inVisualOrder(text.normalize());
  const isKerned = features.includes('kern');
  let x = 0;
  let y = Interval.EMPTY;
  const runs = splitByFace(ordered, setting).map(({ face, scale, clusters }): GlyphRun => {
    const size = setting.size * scale;
    face.substitute(clusters, features);
    const glyphs = clusters.map((cluster, i): PlacedGlyph => {
      const { glyph } = cluster;
      const placed = { glyph, x, y: 0, text: cluster.text };
      const next = clusters.at(i + 1);
      const kerning = isKerned && next ? face.kerning(glyph, next.glyph) : 0;
      x += Math.round(((face.advance(glyph) + kerning) * size) / grain) * grain;
      y = y.union(face.height(glyph).scaled(size));
      return placed;
    });
    return { face, size, glyphs };
  });
  if (text === '') return { text, runs, x: Interval.EMPTY, y };
  return { text, runs, x: new Interval(0, x), y: y.or(Interval.ZERO) };
}
