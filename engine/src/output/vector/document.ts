import type { Picture } from '../picture.ts';

export interface Bookmark {
  readonly text: string;
  /** The `number` of the picture that it leads to. */
  readonly page: number;
  /** 0 at the top level. */
  readonly depth: number;
}

/** What goes into one PDF or PostScript file. */
export interface Document extends Description {
  readonly pictures: readonly Picture[];
}

export interface Description {
  /** By the keys of PDF's information dictionary. */
  readonly metadata: ReadonlyMap<string, string>;
  readonly bookmarks: readonly Bookmark[];
  readonly attachments: ReadonlyMap<string, Uint8Array>;
  readonly paperName: string;
}
