import { engraveSync } from './node/engrave-file.ts';
import type { MarkBox, SignatureMark } from './output/index.ts';
import type { FileOptions, FileResult } from './result.ts';

/** A mark of a signature with its edges by name, in staff spaces, y downward. */
export interface Mark extends SignatureMark {
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
  /** Counted from 0; systems are counted through all pages. */
  readonly page: number;
  readonly system: number;
}

const NO_BOX: MarkBox = [NaN, NaN, NaN, NaN];

/** Engraves a snippet for a test: with a signature, no files and no tagline. */
export function engraveText(source: string, options: FileOptions = {}): FileResult {
  return engraveSync(source, {
    fileName: 'test.ly',
    formats: [],
    signature: true,
    settings: '\\version "2.24.0" \\header { tagline = ##f }',
    ...options,
    options: { debug: true, ...options.options },
  });
}

/** The marks of a snippet, or those of one grob, by system and from the left. An error throws. */
export function marksOf(source: string, grob?: string): Mark[] {
  const { ok, log, signature } = engraveText(source);
  if (!ok || !signature) throw new Error(log);
  return signature.pages
    .flatMap(({ systems }, page) => systems.map((marks) => ({ marks, page })))
    .flatMap(({ marks, page }, system) =>
      marks
        .filter((mark) => grob === undefined || mark.grob === grob)
        .map((mark): Mark => {
          const [left, top, right, bottom] = mark.box ?? NO_BOX;
          return { ...mark, left, top, right, bottom, page, system };
        })
        .sort((a, b) => a.left - b.left || a.top - b.top),
    );
}

/** The names of the glyphs that a grob draws, from the left. */
export function glyphsOf(source: string, grob: string): string[] {
  return marksOf(source, grob).flatMap(({ glyphs }) => glyphs ?? []);
}

/** The texts that a grob sets, from the left. */
export function textsOf(source: string, grob: string): string[] {
  return marksOf(source, grob).flatMap(({ text }) => text ?? []);
}

/** The words of a snippet's errors and warnings. */
export function messagesOf(source: string): string[] {
  return engraveText(source).diagnostics.map(({ message }) => message);
}

/** What a snippet prints to standard output. An error throws. */
export function printedBy(source: string): string {
  const { ok, log, printed } = engraveText(source);
  if (!ok) throw new Error(log);
  return printed;
}
