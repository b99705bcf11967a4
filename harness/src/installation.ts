import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** This module and every bundle that holds it lie two folders below the package's root. */
export const PACKAGE_ROOT: string = fileURLToPath(new URL('../..', import.meta.url));

export const FARM_BUILD: string = join(PACKAGE_ROOT, 'harness', 'dist');

/** The `.ily` files that the farm has engravers read before each case. */
export const SETTINGS_FOLDER: string = join(PACKAGE_ROOT, 'harness', 'lilypond');
