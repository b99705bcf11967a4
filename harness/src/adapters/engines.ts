import { existsSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { FARM_BUILD, PACKAGE_ROOT, SETTINGS_FOLDER } from '../installation.ts';
import { hashOf, hashOfFile, hashOfFolder } from '../store/files.ts';
import type { Engine, EngineChoice, Setup } from './adapter.ts';
import { loadAdapter } from './load.ts';

const MODULE = /\.[cm]?js$/;

/** What `--engine` means by `name`. */
export function chooseEngine(name: string): EngineChoice {
  if (name === 'burin') return { adapter: 'burin', target: PACKAGE_ROOT };
  const path = resolve(name);
  if (MODULE.test(name)) return { adapter: path, target: path };
  if (!/[/\\]/.test(name) && name !== '.') return { adapter: 'lilypond', target: name };
  return { adapter: existsSync(join(path, 'engine')) ? 'burin' : 'lilypond', target: path };
}

/** Whether `name` is plainly an engine, and so not a git revision. */
export function namesEngine(name: string): boolean {
  if (name === 'burin' || name === 'lilypond' || /^\.{0,2}[/\\]|^\.$/.test(name)) return true;
  const found = statSync(name, { throwIfNoEntry: false });
  return found !== undefined && (found.isFile() || existsSync(join(name, 'engine')));
}

/** The build covers the farm's own code too, as that shapes what is stored of a case. */
export async function identifyEngine(choice: EngineChoice, setup: Setup): Promise<Engine> {
  const adapter = await loadAdapter(choice.adapter);
  const identity = await adapter.identify(choice.target, setup);
  const farm = [hashOfFolder(FARM_BUILD, '*.js'), hashOfFolder(SETTINGS_FOLDER)];
  const module = MODULE.test(choice.adapter) ? hashOfFile(choice.adapter) : null;
  return { ...choice, ...identity, build: hashOf(identity.build, ...farm, module ?? '') };
}
