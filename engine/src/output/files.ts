export type PageFormat = 'pdf' | 'svg' | 'png' | 'ps' | 'eps';

export const PAGE_FORMATS: readonly PageFormat[] = ['pdf', 'svg', 'png', 'ps', 'eps'];

/** What may be asked for: pages, or the music itself. */
export type OutputFormat = PageFormat | 'musicxml';

export const OUTPUT_FORMATS: readonly OutputFormat[] = [...PAGE_FORMATS, 'musicxml'];

export interface OutputFile {
  /** Its name with its extension, relative to the output folder. */
  readonly name: string;
  readonly format: OutputFormat | 'midi' | 'json' | 'text';
  readonly bytes: Uint8Array;
}
