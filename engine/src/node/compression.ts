import { builtIn } from './built-ins.ts';

export function deflate(bytes: Uint8Array, content: 'pixels' | 'text'): Uint8Array {
  const { constants, deflateSync } = builtIn('node:zlib');
  // A page is mostly runs of white, and looking only for runs is the fastest way.
  const strategy = content === 'pixels' ? constants.Z_RLE : constants.Z_DEFAULT_STRATEGY;
  return deflateSync(bytes, { level: 3, strategy });
}

export function inflate(bytes: Uint8Array): Uint8Array {
  return builtIn('node:zlib').inflateSync(bytes);
}

/** Node has it from 20.15 on. */
export function checksum(bytes: Uint8Array): number | undefined {
  return builtIn('node:zlib').crc32?.(bytes);
}
