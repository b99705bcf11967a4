import { FatalError, type Host } from '../base/index.ts';

/** A file of one of the packages that come with Burin. */
export function readAsset(host: Host, asset: string): Uint8Array {
  const bytes = host.readAsset(asset);
  if (!bytes) throw new FatalError(`cannot find \`${asset}': Burin's font packages are missing`);
  return bytes;
}
