import { Slot } from '../base/index.ts';
import { type Definition, T, primitive } from '../scheme/index.ts';

const MODULUS = 2 ** 31 - 1;

/** The ends of temporary names are the same in every run, until the file seeds them itself. */
const NAMES = new Slot(() => ({ seed: 1 }));

export const FILE_NAME_BINDINGS: readonly Definition[] = [
  primitive('ly:make-rand-seed', [], T.integer, (cx) => cx.host.now().getTime() % MODULUS),
  primitive('ly:set-rand-seed', [T.integer], T.void, (cx, seed) => {
    cx.use(NAMES).seed = Math.abs(seed) % MODULUS;
  }),
  primitive('ly:make-tmpfile-name', [T.string], T.string, (cx, name) => {
    const names = cx.use(NAMES);
    names.seed = (names.seed * 48_271) % MODULUS || 1;
    return `${name}-${names.seed.toString(16).padStart(8, '0')}`;
  }),
];
