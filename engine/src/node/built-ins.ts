import { createRequire } from 'node:module';
import { once } from '../base/index.ts';

interface BuiltIns {
  'node:child_process': typeof import('node:child_process');
  'node:crypto': typeof import('node:crypto');
  'node:inspector': typeof import('node:inspector');
  'node:readline': typeof import('node:readline');
  'node:os': typeof import('node:os');
  'node:v8': typeof import('node:v8');
  'node:vm': typeof import('node:vm');
  'node:zlib': typeof import('node:zlib');
  'node:worker_threads': typeof import('node:worker_threads');
}

const loader = once(() => createRequire(import.meta.url));

/** Loads one of Node's modules when it is first needed: most runs need none of these. */
export function builtIn<Name extends keyof BuiltIns>(name: Name): BuiltIns[Name] {
  return loader()(name);
}
