import type { Compilation } from '../../../base/index.ts';
import {
  M,
  type Music,
  addTweak,
  findMusic,
  grobPathOf,
  mapSomeMusic,
  music,
  musicLength,
  voidMusic,
} from '../../../music/index.ts';
import { NIL } from '../../../scheme/index.ts';

function instructionsIn(source: Music): Music[] {
  return findMusic(source, (each) => each.is('layout-instruction-event'));
}

/** Makes each setting last for one moment. */
export function once(cx: Compilation, source: Music): Music {
  const instructions = instructionsIn(source);
  for (const instruction of instructions) instruction.set(M.once, true);
  const isTweaked = findMusic(source, (each) => each.get(M.tweaks) !== undefined).length > 0;
  if (!isTweaked && !musicLength(source).isZero) {
    cx.diagnostics.warning('Cannot apply \\once to timed music', source.origin);
  }
  return source;
}

/** Makes each override cover the one before it, so that a `\revert` brings that back. */
export function temporary(cx: Compilation, source: Music): Music {
  for (const instruction of instructionsIn(source)) {
    if (instruction.name === 'OverrideProperty') instruction.set(M.popFirst, undefined);
    else cx.diagnostics.warning(`Cannot make ${instruction.name} revertible`, cx.location);
  }
  return source;
}

function oppositeOf(cx: Compilation, instruction: Music): Music {
  const subject = M.symbol.is(instruction.get(M.symbol) ?? '');
  if (instruction.name === 'PropertySet') return music('PropertyUnset', subject);
  if (instruction.name === 'OverrideProperty') {
    return music('RevertProperty', subject, M.grobPropertyPath.is(grobPathOf(instruction)));
  }
  cx.diagnostics.warning(`Cannot revert ${instruction.name}`, cx.location);
  return voidMusic();
}

/** The reverts and unsets that take back the settings in some music. All else is left out. */
export function undo(cx: Compilation, source: Music): Music {
  return mapSomeMusic(source, (each) => {
    if (each.is('layout-instruction-event') || each.is('apply-context'))
      return oppositeOf(cx, each).at(cx.location);
    return each.is('event') || each.name === 'EventChord' ? voidMusic() : undefined;
  });
}

/** Turns the overrides in `settings` into tweaks of the music. */
export function single(_cx: Compilation, settings: Music, target: Music): Music {
  const overrides = findMusic(settings, (each) => each.name === 'OverrideProperty');
  for (const override of overrides.toReversed()) {
    const path = [override.get(M.symbol) ?? '', ...grobPathOf(override)];
    addTweak(target, path, override.get(M.grobValue) ?? NIL);
  }
  return target;
}
