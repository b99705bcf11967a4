import type { Compilation } from '../../../base/index.ts';
import { type Context, contextType } from '../../../interpret/index.ts';
import {
  type Key,
  M,
  type Music,
  applyContext,
  command,
  inContext,
  music,
  musicFunction,
  musicType,
  sequential,
} from '../../../music/index.ts';
import {
  type Definition,
  type Primitive,
  T,
  define,
  list,
  listFrom,
  primitive,
} from '../../../scheme/index.ts';
import { CLEF_KINDS, parseClef } from './clef-names.ts';
import { C } from './words.ts';

/** The context properties that describe a staff's clef, or its cue clef. */
export interface ClefKeys {
  readonly glyph: Key<string>;
  readonly middleC: Key<number>;
  readonly position: Key<number>;
  readonly transposition: Key<number>;
  readonly style: Key<string>;
}

export const MAIN_KEYS: ClefKeys = {
  glyph: C.clefGlyph,
  middleC: C.middleCClefPosition,
  position: C.clefPosition,
  transposition: C.clefTransposition,
  style: C.clefTranspositionStyle,
};
export const CUE_KEYS: ClefKeys = {
  glyph: C.cueClefGlyph,
  middleC: C.middleCCuePosition,
  position: C.cueClefPosition,
  transposition: C.cueClefTransposition,
  style: C.cueClefTranspositionStyle,
};

/** Works out where middle C stands, from the clef or cue clef and any ottava. */
export function updateMiddleC(context: Context): void {
  const byClef = context.get(C.middleCCuePosition) ?? context.number(C.middleCClefPosition);
  context.set(C.middleCPosition, byClef + context.number(C.middleCOffset));
}

const setMiddleC: Primitive = primitive('ly:set-middle-C!', [contextType], T.void, (_cx, context) =>
  updateMiddleC(context),
);

function inStaff(changes: readonly Music[]): Music {
  return inContext('Staff', sequential([...changes, applyContext(setMiddleC)]));
}

function setting<Value>(key: Key<Value>, value: Value): Music {
  return music('PropertySet', M.symbol.is(key.name), M.value.is(key.encode(value)));
}

function clefMusic(cx: Compilation, keys: ClefKeys, name: string): Music {
  const clef = parseClef(cx, name);
  if (!clef) return music('Music');
  return inStaff([
    setting(keys.glyph, clef.glyph),
    setting(keys.middleC, clef.position + clef.toMiddleC - clef.transposition),
    setting(keys.position, clef.position),
    setting(keys.transposition, clef.transposition),
    setting(keys.style, clef.style),
  ]);
}

export function setClef(cx: Compilation, name: string): Music {
  return clefMusic(cx, MAIN_KEYS, name);
}

export function setCueClef(cx: Compilation, name: string): Music {
  return clefMusic(cx, CUE_KEYS, name);
}

export function unsetCueClef(): Music {
  return inStaff(
    Object.values(CUE_KEYS).map((key) => music('PropertyUnset', M.symbol.is(key.name))),
  );
}

export const CLEF_COMMANDS: readonly Definition[] = [
  musicFunction('clef', 'Sets the clef of the staff.', [T.string], setClef),
  musicFunction('cueClef', 'Sets a small clef for cue notes.', [T.string], setCueClef),
  command('cueClefUnset', unsetCueClef),
  setMiddleC,
  primitive('make-clef-set', [T.string], musicType, setClef),
  primitive('make-cue-clef-set', [T.string], musicType, setCueClef),
  primitive('make-cue-clef-unset', [], musicType, unsetCueClef),
  define('supported-clefs', (cx) =>
    listFrom(
      [...cx.use(CLEF_KINDS)].map(([name, kind]) =>
        list(name, kind.glyph, kind.position, kind.transposition),
      ),
    ),
  ),
  primitive(
    'add-new-clef',
    [T.string, T.string, T.integer, T.integer, T.integer],
    T.void,
    (cx, name, glyph, position, transposition, toMiddleC) => {
      cx.use(CLEF_KINDS).set(name, { glyph, position, transposition, toMiddleC });
    },
  ),
];
