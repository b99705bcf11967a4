/** What a file says beside its drawing, by topic, in words that a reviewer can read. */
export const TOPICS = [
  'faults',
  'pages',
  'metadata',
  'links',
  'bookmarks',
  'attachments',
  'attributes',
] as const;

export type Topic = (typeof TOPICS)[number];
export type Facts = Partial<Record<Topic, string[]>>;

/** What is too long to keep, and so is kept as a hash. */
export type Part = 'drawing' | 'fonts' | 'areas';
export type Content = (string | Uint8Array)[];

export interface Reading {
  /** All of the file, but for what depends on the machine: compression, paths and versions. */
  content: Content;
  parts: Partial<Record<Part, Content>>;
  facts: Facts;
}

/** Takes paths and the engraver's version out of a text. */
export type Neutraliser = (text: string) => string;

/** Throws, saying why, if the file is malformed. */
export type Reader = (bytes: Buffer, neutral: Neutraliser) => Reading;

export const BLANK = ', blank';

export function pageFact(size: readonly unknown[], isInked: boolean): string {
  return `${size.join(' × ')}${isInked ? '' : BLANK}`;
}
