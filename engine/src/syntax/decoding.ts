import { type Compilation, FatalError, Location, SourceFile } from '../base/index.ts';

/** How many bytes at the start of a file are looked at to tell what it is. */
const SAMPLE_LENGTH = 1024;

/** What Windows-1252 has from 0x80 to 0x9f, where Latin-1 has control codes. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

function wideEncodingOf(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  const sample = bytes.subarray(0, SAMPLE_LENGTH);
  const zerosAt = (parity: number): number =>
    sample.filter((byte, i) => byte === 0 && i % 2 === parity).length;
  if (zerosAt(1) > sample.length / 4 && zerosAt(0) === 0) return 'utf-16le';
  return zerosAt(0) > sample.length / 4 && zerosAt(1) === 0 ? 'utf-16be' : undefined;
}

function decodeSingleBytes(bytes: Uint8Array): string {
  return Array.from(bytes, (byte) => WINDOWS_1252[byte - 0x80] ?? String.fromCharCode(byte)).join(
    '',
  );
}

/** Each run of bytes outside ASCII is read by itself, as old files often mix two encodings. */
function decodeMixed(bytes: Uint8Array): { text: string; firstStray: number } {
  const utf8 = new TextDecoder('utf-8', { fatal: true });
  let text = '';
  let firstStray = -1;
  for (let start = 0, end = 0; start < bytes.length; start = end) {
    while (end < bytes.length && bytes[end] < 0x80 === bytes[start] < 0x80) end++;
    const run = bytes.subarray(start, end);
    try {
      text += utf8.decode(run);
    } catch {
      if (firstStray < 0) firstStray = text.length;
      text += decodeSingleBytes(run);
    }
  }
  return { text, firstStray };
}

function withPlainLineEnds(text: string): string {
  return text.replace(/^\ufeff/, '').replace(/\r\n?/g, '\n');
}

/** The text of a file in any common encoding, and where it first departs from Unicode, if it does. */
export function decodeText(name: string, bytes: Uint8Array): { text: string; firstStray: number } {
  const wide = wideEncodingOf(bytes);
  if (wide) return { text: new TextDecoder(wide).decode(bytes), firstStray: -1 };
  const sample = bytes.subarray(0, SAMPLE_LENGTH);
  if (sample.includes(0) || /^%PDF-\d/.test(decodeSingleBytes(sample.subarray(0, 6)))) {
    throw new FatalError(`\`${name}' is a binary file, not LilyPond input`);
  }
  try {
    return { text: new TextDecoder('utf-8', { fatal: true }).decode(bytes), firstStray: -1 };
  } catch {
    return decodeMixed(bytes);
  }
}

/** A source file from its bytes or its text, with `\n` for every kind of line end. */
export function decodeSource(
  cx: Compilation,
  name: string,
  content: Uint8Array | string,
): SourceFile {
  if (typeof content === 'string') return new SourceFile(name, withPlainLineEnds(content));
  const { text, firstStray } = decodeText(name, content);
  const file = new SourceFile(name, withPlainLineEnds(text));
  if (firstStray >= 0) {
    const place = new Location(file, withPlainLineEnds(text.slice(0, firstStray)).length);
    cx.diagnostics.advise('non-UTF-8 input; reading it as Windows-1252 (Latin-1)', place);
  }
  return file;
}
