import type { Compilation } from '../../../base/index.ts';
import {
  alias,
  consists,
  contextChange,
  lengthsAreNumbers,
  removes,
} from '../../../interpret/index.ts';
import {
  ContextDefinition,
  type ContextOperation,
  type Metre,
  type Music,
  command,
  durationType,
  inContext,
  metreType,
  music,
  musicFunction,
  musicType,
  rationalsType,
  scaleType,
  setProperty,
  syntaxFunction,
} from '../../../music/index.ts';
import {
  type Definition,
  NIL,
  type Scm,
  T,
  alist,
  cons,
  listFrom,
  machineOf,
  primitive,
  toArray,
} from '../../../scheme/index.ts';
import { isSettingFor, statedStructure, structureType } from './beat-settings.ts';
import { C, M } from './words.ts';

function overrideSetting(metre: Metre, setting: Scm): Music {
  return inContext(
    'Timing',
    contextChange('override-time-signature-setting', (timing) => {
      const settings = timing.get(C.timeSignatureSettings) ?? NIL;
      timing.set(C.timeSignatureSettings, cons(cons(metreType.encode(metre), setting), settings));
    }),
  );
}

function revertSetting(metre: Metre): Music {
  return inContext(
    'Timing',
    contextChange('revert-time-signature-setting', (timing) => {
      const settings = toArray(timing.get(C.timeSignatureSettings));
      const latest = settings.findIndex((setting) =>
        isSettingFor(metreType.encode(metre), setting),
      );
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
    if (
      value instanceof ContextDefinition &&
      value.isAlias('Staff') &&
      (!value.isBottom || value.name === 'Dynamics')
    ) {
      change(value.name, [alias('Timing'), ...consists('Timing_translator')]);
    }
  }
}

export const TIMING_COMMANDS: readonly Definition[] = [
  primitive(
    'override-time-signature-setting',
    [metreType, T.list],
    musicType,
    (_cx, metre, setting) => overrideSetting(metre, setting),
  ),
  primitive('revert-time-signature-setting', [metreType], musicType, (_cx, metre) =>
    revertSetting(metre),
  ),
  command('|', () => music('BarCheck')),
  ...['enablePolymeter', 'enablePerStaffTiming'].map((name) =>
    syntaxFunction(name, 'Lets each staff keep its own time.', [], T.void, enablePolymeter),
  ),
  command('submeasureBarsOn', () => setProperty('Timing', C.submeasureBarsEnabled, true)),
  command('submeasureBarsOff', () => setProperty('Timing', C.submeasureBarsEnabled, false)),
  command('cadenzaOn', () => setProperty('Timing', C.timing, false)),
  command('cadenzaOff', () => setProperty('Timing', C.timing, true)),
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
        contextChange(
          'bar-number-check',
          (context) => {
            const found = context.get(C.currentBarNumber);
            if (found === expected || context.get(C.ignoreBarNumberChecks)) return;
            cx.diagnostics.warning(`Bar number is ${found}; expected ${expected}`, location);
          },
          [expected],
        ),
      );
    },
  ),
  musicFunction(
    'overrideTimeSignatureSettings',
    'Sets the unit, beats and beam exceptions that a time signature brings.',
    [metreType, scaleType, structureType, T.list],
    (cx, metre, base, beats, beamExceptions) => {
      const { structure = [], submeasures } = statedStructure(beats);
      const setting = alist({
        [lengthsAreNumbers(cx) ? 'beatBase' : 'baseMoment']: T.rational.encode(base),
        beatStructure: rationalsType.encode(structure),
        ...(submeasures && { submeasureStructure: rationalsType.encode(submeasures) }),
        beamExceptions,
      });
      return overrideSetting(metre, setting);
    },
  ),
  musicFunction(
    'revertTimeSignatureSettings',
    'Takes back the latest settings of a time signature.',
    [metreType],
    (_cx, metre) => revertSetting(metre),
  ),
];
