import type { Compilation } from '../../../base/index.ts';
import { grobType, tweakGrob } from '../../../interpret/index.ts';
import {
  ContextDefinition,
  ContextMod,
  M,
  Music,
  applyContext,
  contextModType,
  grobsOrMusicType,
  isGrobName,
  keysType,
  music,
  musicFunction,
  musicType,
  overridePath,
  propertyPathType,
  revertProperty,
  setByPath,
  settingsIn,
  symbolsType,
  syntaxFunction,
  unsetByPath,
} from '../../../music/index.ts';
import {
  type Definition,
  type Scm,
  SchemeError,
  T,
  type Type,
  isNumber,
  machineOf,
  optional,
  primitive,
  toNumber,
} from '../../../scheme/index.ts';
import { magnifyMusic, magnifyStaff } from './magnification.ts';
import { offsetter, perPiece, shaper } from './offsets.ts';
import { once, single, temporary, undo } from './scoping.ts';
import { type Target, changed, grobPathFrom, propertiesOf, tweaked } from './targets.ts';

const positiveType: Type<number> = {
  ...T.number,
  name: 'positive-number?',
  description: 'positive number',
  test: (value) => isNumber(value) && toNumber(value) > 0,
};

function shape(cx: Compilation, offsets: Scm, target: Target): Music {
  return once(cx, changed(cx, ['control-points'], shaper(offsets), target));
}

function visibleShape(cx: Compilation, offsets: Scm, target: Target): Music {
  const shaped = shape(cx, offsets, target);
  const shown = once(cx, changed(cx, ['show-control-points'], true, target));
  return shown === shaped ? shaped : music('SequentialMusic', M.elements.is([shown, shaped]));
}

function overrideOutput(cx: Compilation, path: readonly string[], value: Scm): Music {
  const { context, grob, properties } = grobPathFrom(cx, path);
  const procedure = primitive('override-property', [grobType, T.any, T.any], T.void, (_cx, made) =>
    tweakGrob(made, properties, value),
  );
  return music(
    'ApplyOutputEvent',
    M.contextType.is(context),
    M.symbol.is(grob),
    M.procedure.is(procedure),
  );
}

function orBadPath(cx: Compilation, path: readonly string[], setting: Music | undefined): Music {
  if (setting) return setting;
  throw new SchemeError(
    'wrong-type-arg',
    `bad context property path ${path.join('.')}`,
    cx.location,
  );
}

function inheritAcceptability(cx: Compilation, heir: string, model: string): void {
  const { module } = machineOf(cx);
  for (const [name, { value }] of module.variables) {
    if (!(value instanceof ContextDefinition) || !value.accepts.includes(model)) continue;
    module.define(name, value.modified([{ kind: 'accepts', name: heir }]));
  }
}

export const TWEAK_COMMANDS: readonly Definition[] = [
  musicFunction(
    'tweak',
    'Sets a property of the grobs that some music makes.',
    [propertyPathType, T.any, musicType],
    tweaked,
  ),
  musicFunction(
    'propertyTweak',
    'A tweak for music, and an override for a grob path.',
    [propertyPathType, T.any, grobsOrMusicType],
    changed,
  ),
  musicFunction(
    'hide',
    'Makes grobs invisible; they keep their room.',
    [grobsOrMusicType],
    (cx, target) => changed(cx, ['transparent'], true, target),
  ),
  musicFunction('omit', 'Leaves grobs out, with their room.', [grobsOrMusicType], (cx, target) =>
    changed(cx, ['stencil'], false, target),
  ),
  musicFunction('once', 'Makes settings last for one moment.', [musicType], once),
  musicFunction(
    'temporary',
    'Lets a \\revert bring back the override before this one.',
    [musicType],
    temporary,
  ),
  musicFunction('undo', 'Takes settings back.', [musicType], undo),
  musicFunction(
    'single',
    'Applies overrides to one piece of music, as tweaks.',
    [musicType, musicType],
    single,
  ),
  musicFunction(
    'offset',
    'Adds to the value that a property would have.',
    [symbolsType, T.any, grobsOrMusicType],
    (cx, path, offsets, target) =>
      changed(cx, path, offsetter(propertiesOf(path)[0], offsets), target),
  ),
  primitive('offsetter', [T.symbol, T.any], T.any, (_cx, name, offsets) =>
    offsetter(name, offsets),
  ),
  primitive('value-for-spanner-piece', [T.symbol, T.array], T.any, (_cx, name, values) =>
    perPiece([name], values),
  ),
  musicFunction('shape', 'Moves the control points of a curve.', [T.list, grobsOrMusicType], shape),
  musicFunction(
    'vshape',
    'Moves the control points of a curve, and shows them.',
    [T.list, grobsOrMusicType],
    visibleShape,
  ),
  musicFunction(
    'alterBroken',
    'Gives each piece of a broken spanner its own value.',
    [propertyPathType, T.array, grobsOrMusicType],
    (cx, path, values, target) => {
      if (
        target instanceof Music &&
        !target.is('span-event') &&
        !isGrobName(path[0]) &&
        !target.is('post-event')
      ) {
        cx.diagnostics.warning('not a spanner', target.origin);
        return target;
      }
      const properties = propertiesOf(path);
      const upToProperty = path.slice(0, path.length - properties.length + 1);
      return changed(cx, upToProperty, perPiece(properties, values), target);
    },
  ),
  musicFunction(
    'overrideProperty',
    'Sets a property of the grobs of this moment, once they are made.',
    [keysType, T.any],
    overrideOutput,
  ),
  musicFunction(
    'applyOutput',
    'Passes each grob of this moment to a procedure.',
    [symbolsType, T.procedure],
    (_cx, [context, grob], procedure) =>
      music('ApplyOutputEvent', M.contextType.is(context), M.procedure.is(procedure)).set(
        M.symbol,
        grob,
      ),
  ),
  musicFunction(
    'applyContext',
    'Passes the context to a procedure.',
    [T.procedure],
    (_cx, procedure) => applyContext(procedure),
  ),
  musicFunction(
    'propertyOverride',
    '\\override as a function.',
    [keysType, T.any],
    (cx, path, value) => {
      const { context, grob, properties } = grobPathFrom(cx, path);
      return overridePath(context, grob, properties, value);
    },
  ),
  musicFunction('propertyRevert', '\\revert as a function.', [keysType], (cx, path) => {
    const { context, grob, properties } = grobPathFrom(cx, path);
    return revertProperty(context, grob, ...properties);
  }),
  musicFunction('propertySet', '\\set as a function.', [symbolsType, T.any], (cx, path, value) =>
    orBadPath(cx, path, setByPath(path, value)),
  ),
  musicFunction('propertyUnset', '\\unset as a function.', [symbolsType], (cx, path) =>
    orBadPath(cx, path, unsetByPath(path)),
  ),
  syntaxFunction(
    'settingsFrom',
    'The settings in some music, or those for one type of context, as a modification.',
    [optional(T.symbol), musicType],
    contextModType,
    (_cx, type, source) => {
      const chosen = settingsIn(source).filter(
        ({ context }) => type === undefined || context === type,
      );
      return new ContextMod(chosen.map(({ operation }) => operation));
    },
  ),
  syntaxFunction(
    'inherit-acceptability',
    'Lets a new context stand wherever another may.',
    [T.symbol, T.symbol],
    T.void,
    inheritAcceptability,
  ),
  musicFunction(
    'magnifyMusic',
    'Changes the size of notes on an unchanged staff.',
    [positiveType, musicType],
    magnifyMusic,
  ),
  musicFunction(
    'magnifyStaff',
    'Changes the size of a staff and all on it.',
    [positiveType],
    magnifyStaff,
  ),
];
