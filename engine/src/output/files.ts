export type PageFormat = 'pdf' | 'svg' | 'png' | 'ps' | 'eps';

export const PAGE_FORMATS: readonly PageFormat[] = ['pdf', 'svg', 'png', 'ps', 'eps'];

export interface OutputFile {
  /** Its name with its extension, relative to the output folder. */
  readonly name: string;
  readonly format: PageFormat | 'midi' | 'json' | 'text';
  readonly bytes: Uint8Array;
}
