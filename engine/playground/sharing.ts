// A link holds its whole text after the `#`, which a browser sends to no server.

const START = '#ly1=';
/** A short link could otherwise unpack to fill the memory. */
const MAX_BYTES = 1_000_000;

async function through(
  bytes: Uint8Array<ArrayBuffer>,
  change: GenericTransformStream,
): Promise<Uint8Array> {
  let size = 0;
  const limit = new TransformStream<Uint8Array, Uint8Array>({
    transform(chunk, stream) {
      if ((size += chunk.length) > MAX_BYTES) throw new RangeError('too long');
      stream.enqueue(chunk);
    },
  });
  const changed = new Blob([bytes]).stream().pipeThrough(change).pipeThrough(limit);
  return new Uint8Array(await new Response(changed).arrayBuffer());
}

export async function linkTo(text: string): Promise<string> {
  const bytes = new TextEncoder().encode(text);
  if (bytes.length > MAX_BYTES) throw new Error('This text is too long for a link.');
  const packed = await through(bytes, new CompressionStream('deflate'));
  const code = btoa(Array.from(packed, (byte) => String.fromCharCode(byte)).join(''));
  return new URL(
    START + code.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', ''),
    location.href,
  ).href;
}

export function isShared(): boolean {
  return location.hash.startsWith(START);
}

/** The text in the page's address. Rejects if it is cut short, or too long. */
export async function sharedText(): Promise<string> {
  const code = location.hash.slice(START.length).replaceAll('-', '+').replaceAll('_', '/');
  const packed = Uint8Array.from(atob(code), (each) => each.charCodeAt(0));
  return new TextDecoder().decode(await through(packed, new DecompressionStream('deflate')));
}
