import type { Compilation } from '../../../base/index.ts';
import { alias, consists, contextChange, removes } from '../../../interpret/index.ts';
import {
  ContextDefinition,
  type ContextOperation,
  type Music,
  command,
  durationType,
  inContext,
  music,
  musicFunction,
  musicType,
  sequential,
  setProperty,
  syntaxFunction,
} from '../../../music/index.ts';
import {
  type Definition,
  type Fraction,
  NIL,
  type Scm,
  T,
  alist,
  cons,
  listFrom,
  machineOf,
  optional,
  primitive,
  toArray,
} from '../../../scheme/index.ts';
import { isSettingFor } from './beat-settings.ts';
import { C, M } from './words.ts';

function overrideSetting(fraction: Fraction, setting: Scm): Music {
  return inContext(
    'Timing',
    contextChange('override-time-signature-setting', (timing) => {
      const settings = timing.get(C.timeSignatureSettings) ?? NIL;
      timing.set(C.timeSignatureSettings, cons(cons(cons(...fraction), setting), settings));
    }),
  );
}

function revertSetting(fraction: Fraction): Music {
  return inContext(
    'Timing',
    contextChange('revert-time-signature-setting', (timing) => {
      const settings = toArray(timing.get(C.timeSignatureSettings));
      const latest = settings.findIndex((setting) => isSettingFor(fraction, setting));
      timing.set(C.timeSignatureSettings, listFrom(settings.filter((_, i) => i !== latest)));
    }),
  );
}

/** For an output definition: lets each staff keep its own time. */
function enablePolymeter(cx: Compilation): void {
  const { module } = machineOf(cx);
  const change = (name: string, operations: ContextOperation[]): void => {
    const definition = module.lookup(name);
    if (definition instanceof ContextDefinition)
      module.define(name, definition.modified(operations));
  };
  change('Score', removes('Timing_translator'));
  for (const { value } of [...module.variables.values()]) {
    if (value instanceof ContextDefinition && value.isAlias('Staff') && !value.isBottom) {
      change(value.name, [alias('Timing'), ...consists('Timing_translator')]);
    }
  }
}

export const TIMING_COMMANDS: readonly Definition[] = [
  primitive(
    'override-time-signature-setting',
    [T.fraction, T.list],
    musicType,
    (_cx, fraction, setting) => overrideSetting(fraction, setting),
  ),
  primitive('revert-time-signature-setting', [T.fraction], musicType, (_cx, fraction) =>
    revertSetting(fraction),
  ),
  command('|', () => music('BarCheck')),
  syntaxFunction(
    'enablePolymeter',
    'Lets each staff keep its own time.',
    [],
    T.void,
    enablePolymeter,
  ),
  command('cadenzaOn', () => setProperty('Timing', C.timing, false)),
  command('cadenzaOff', () => setProperty('Timing', C.timing, true)),
  musicFunction(
    'time',
    'Sets the time signature, perhaps with the lengths of its beats.',
    [optional(T.numbers, []), T.fraction],
    (cx, structure, [numerator, denominator]) => {
      if (numerator === 0 || denominator === 0) {
        cx.diagnostics.warning('unsupported time signature', cx.location);
        return sequential([]);
      }
      return music(
        'TimeSignatureMusic',
        M.numerator.is(numerator),
        M.denominator.is(denominator),
        M.beatStructure.is(listFrom(structure)),
      );
    },
  ),
  musicFunction('partial', 'Makes an upbeat of this length.', [durationType], (cx, duration) =>
    inContext('Timing', music('PartialSet', M.duration.is(duration)).at(cx.location)),
  ),
  musicFunction(
    'barNumberCheck',
    'Warns if the current bar has another number.',
    [T.integer],
    (cx, expected) => {
      const { location } = cx;
      return inContext(
        'Bottom',
        contextChange('bar-number-check', (context) => {
          const found = context.get(C.currentBarNumber);
          if (found === expected || context.get(C.ignoreBarNumberChecks)) return;
          cx.diagnostics.warning(`Bar number is ${found}; expected ${expected}`, location);
        }),
      );
    },
  ),
  musicFunction(
    'overrideTimeSignatureSettings',
    'Sets the base moment, beats and beam exceptions that a time signature brings.',
    [T.fraction, T.fraction, T.list, T.list],
    (_cx, fraction, [numerator, denominator], beatStructure, beamExceptions) => {
      const baseMoment = T.rational.encode(T.rational.decode(numerator).over(denominator));
      return overrideSetting(fraction, alist({ baseMoment, beatStructure, beamExceptions }));
    },
  ),
  musicFunction(
    'revertTimeSignatureSettings',
    'Takes back the latest settings of a time signature.',
    [T.fraction],
    (_cx, fraction) => revertSetting(fraction),
  ),
];
