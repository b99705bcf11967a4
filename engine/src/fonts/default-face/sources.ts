import type { Figure, Smufl } from '../smufl/figure.ts';
import type { Measurement } from './measurements.ts';

/** Draws a glyph to its measurements, perhaps from parts of the source fonts. */
export type Drawing = (measurement: Measurement, glyph: Smufl) => Figure;
export type Drawings = Readonly<Partial<Record<string, Drawing>>>;

/** The SMuFL glyphs whose proportions are nearer in Leland. All others come from Bravura. */
const FROM_LELAND: readonly RegExp[] = [
  /^notehead(?:Black|Half|XBlack)$/u,
  /^(?:gClef|gClef8vbOld|fClef|cClef|unpitchedPercussionClef\d|6stringTabClef)$/u,
  /^timeSig\d$/u,
  /^rest(?:Whole|Half|Maxima|QuarterZ)$/u,
  /^accidental(?:Sharp|DoubleSharp|Parens.*)$/u,
  /^ornament(?:ShortTrill|Tremblement)$/u,
  /^(?:fermata(?:Long)?(?:Above|Below)|stringsDownBow|coda|caesura)$/u,
];

export function isFromLeland(smuflName: string): boolean {
  return FROM_LELAND.some((pattern) => pattern.test(smuflName));
}
