import type { Definition } from '../scheme/index.ts';

/** LilyPond's Scheme interface. */
export const BINDING_DEFINITIONS: readonly Definition[] = [];
