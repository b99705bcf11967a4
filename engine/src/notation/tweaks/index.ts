import type { Notation } from '../../interpret/index.ts';
import { TWEAK_COMMANDS } from './commands.ts';

export const TWEAKS: Notation = { name: 'tweaks', definitions: TWEAK_COMMANDS };
