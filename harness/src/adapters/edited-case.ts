// A case can stand for an edit, so that the gate holds what Burin takes over from an earlier text.
import { readIfReachable } from '../store/files.ts';

const EARLIER_LINE = /^.*?% before the edit:(.*)$/gm;

interface Reads {
  filesRead: string[];
  filesMissing: string[];
}

export interface Engraver<Result> {
  engraveFile(path: string, options: object): Promise<Result>;
  /** Absent in builds that keep nothing between edits. */
  Edition?: new (options: object) => { engrave(source: string | Uint8Array): Promise<Result> };
}

/** The result is that of the text as it stands, with the work that was left to do for it. */
export async function engraveAfterEdit<Result extends Reads>(
  { engraveFile, Edition }: Engraver<Result>,
  file: string,
  options: object,
): Promise<Result> {
  const bytes = readIfReachable(file) ?? '';
  const text = String(bytes);
  const earlierText = text.replace(EARLIER_LINE, '$1');
  if (!Edition || earlierText === text) return engraveFile(file, options);
  const edition = new Edition({ fileName: file, ...options });
  const earlier = await edition.engrave(earlierText);
  const result = await edition.engrave(bytes);
  const both = (kind: keyof Reads): string[] => [...new Set([...earlier[kind], ...result[kind]])];
  return { ...result, filesRead: both('filesRead'), filesMissing: both('filesMissing') };
}
