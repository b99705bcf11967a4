import { type Compilation, Slot } from '../../base/index.ts';
import { SchemeError } from '../errors.ts';
import { machineOf } from '../machine.ts';
import { Module } from '../module.ts';
import { builtInModule } from './built-in.ts';
import { findOnLoadPath, runFile } from './loading.ts';

/** A module's name, such as `(srfi srfi-1)`, as its words. */
export type ModuleName = readonly string[];

const NAMED = new Slot(() => new Map<string, Module>());

export function shownName(name: ModuleName): string {
  return `(${name.join(' ')})`;
}

/** The module of that name, which is made empty if there is none. No file is looked for. */
export function ensureModule(cx: Compilation, name: ModuleName): Module {
  const known = knownModule(cx, name);
  if (known) return known;
  const module = new Module([machineOf(cx).library]);
  module.path = name;
  cx.use(NAMED).set(shownName(name), module);
  return module;
}

export function knownModule(cx: Compilation, name: ModuleName): Module | undefined {
  return cx.use(NAMED).get(shownName(name)) ?? builtInModule(cx, shownName(name));
}

/** The module of that name. Its file, `a/b.scm` for `(a b)`, is loaded when it is first asked for. */
export function findModule(cx: Compilation, name: ModuleName): Module | undefined {
  const known = knownModule(cx, name);
  if (known) return known;
  const file = findOnLoadPath(cx, name.join('/'));
  if (file) runFile(cx, file, new Module([machineOf(cx).library]));
  return knownModule(cx, name);
}

export function requireModule(cx: Compilation, name: ModuleName): Module {
  const module = findModule(cx, name);
  if (module) return module;
  const advice = `no ${name.join('/')}.scm on %load-path defines it`;
  throw new SchemeError('misc-error', `no code for module ${shownName(name)}: ${advice}`);
}
