import { pathToFileURL } from 'node:url';
import { describeError, FarmError } from '../errors.ts';
import type { Adapter } from './adapter.ts';

async function loadModule(file: string): Promise<Adapter> {
  const loaded: { default?: Adapter } = await import(pathToFileURL(file).href).catch((error) => {
    throw new FarmError(`cannot load the adapter ${file}: ${describeError(error)}`);
  });
  const adapter = loaded.default;
  if (typeof adapter?.identify === 'function' && typeof adapter.engrave === 'function') {
    return adapter;
  }
  throw new FarmError(`${file} is no adapter: its default export needs identify() and engrave()`);
}

export async function loadAdapter(name: string): Promise<Adapter> {
  if (name === 'burin') return (await import('./burin.ts')).burinAdapter;
  if (name === 'lilypond') return (await import('./lilypond.ts')).lilypondAdapter;
  return loadModule(name);
}
