import { ImportError, cited } from './report.ts';

/** UTF-16 shows in its byte order mark, or in the zero half of a first character that is ASCII. */
function wideEncodingOf([first, second]: Uint8Array): string | undefined {
  if ((first === 0xff && second === 0xfe) || (first > 0 && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second > 0)) return 'utf-16be';
  return undefined;
}

/** Bytes that are valid UTF-8 are taken for that; others for what the file declares, or Latin-1. */
export function decode(bytes: Uint8Array, declaration?: RegExp): string {
  const wide = wideEncodingOf(bytes);
  if (wide) return new TextDecoder(wide).decode(bytes);
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    const latin = new TextDecoder('windows-1252').decode(bytes);
    const declared = declaration?.exec(latin)?.[1];
    if (!declared || /^utf/iu.test(declared)) return latin;
    try {
      return new TextDecoder(declared).decode(bytes);
    } catch {
      throw new ImportError(`unknown encoding ${cited(declared)}`);
    }
  }
}
