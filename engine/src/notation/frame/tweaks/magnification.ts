import { type Compilation, START, STOP, Slot } from '../../../base/index.ts';
import {
  CATALOGUE,
  Callback,
  type Context,
  GROB_KEY_REGISTRY,
  type GrobType,
  type Override,
  P,
  contextChange,
} from '../../../interpret/index.ts';
import {
  type Key,
  type Music,
  inContext,
  music,
  musicType,
  revertProperty,
  sequential,
  spanEvent,
} from '../../../music/index.ts';
import {
  type Definition,
  Pair,
  type Scm,
  T,
  isNumber,
  listType,
  primitive,
  toNumber,
} from '../../../scheme/index.ts';
import { C } from './words.ts';

/** How a property follows the size: `factor` gives its multiplier, `unset` its value if it has none. */
interface Scaling {
  readonly applies: (grob: GrobType) => boolean;
  readonly keys: readonly Key<unknown>[];
  readonly unset?: number;
  readonly factor?: (magnification: number) => number;
}

const FONT_STEPS_TO_DOUBLE = 6;
/** Beams thin and thicken less than the rest: this many staff spaces for each whole size. */
const BEAM_GROWTH = 13 / 37;
const NORMAL_BEAM_THICKNESS = 0.48;

function named(names: string): (grob: GrobType) => boolean {
  return (grob) => names.split(' ').includes(grob.name);
}

/** Thin lines would vanish in print, so they grow but never shrink. */
function growthOnly(magnification: number): number {
  return Math.max(1, magnification);
}

function sharedScalings(): Scaling[] {
  const isText = (grob: GrobType): boolean => grob.interfaces.has('text-interface');
  return [
    { applies: isText, keys: [P.baselineSkip], unset: 3 },
    { applies: isText, keys: [P.wordSpace], unset: 0.6 },
    { applies: named('Stem'), keys: [P.doubleStemSeparation, P.beamletDefaultLength] },
  ];
}

function beamScaling(): Scaling {
  return {
    applies: named('Beam'),
    keys: [P.beamThickness],
    factor: (magnification) => 1 + ((magnification - 1) * BEAM_GROWTH) / NORMAL_BEAM_THICKNESS,
  };
}

function musicScalings(): Scaling[] {
  const curves = named('Slur PhrasingSlur Tie LaissezVibrerTie RepeatTie');
  return [
    ...sharedScalings(),
    { applies: named('Stem Beam'), keys: [P.lengthFraction], unset: 1 },
    { applies: named('Slur PhrasingSlur'), keys: [P.minimumLength, P.heightLimit] },
    { applies: curves, keys: [P.thickness, P.lineThickness], unset: 1, factor: growthOnly },
    { applies: named('Stem'), keys: [P.thickness], factor: growthOnly },
    beamScaling(),
  ];
}

function staffScalings(): Scaling[] {
  return [
    ...sharedScalings(),
    { applies: () => true, keys: [P.spaceAlist] },
    { applies: named('BarLine'), keys: [P.kern, P.segnoKern, P.hairThickness, P.thickThickness] },
    { applies: named('StaffSymbol'), keys: [P.staffSpace], unset: 1 },
    { applies: named('StaffSymbol'), keys: [P.thickness], unset: 1, factor: growthOnly },
    { applies: named('SpacingSpanner'), keys: [P.spacingIncrement] },
  ];
}

/** Multiplies every number within a value. */
function scaled(value: Scm, factor: number): Scm {
  if (isNumber(value)) return toNumber(value) * factor;
  return value instanceof Pair
    ? new Pair(scaled(value.car, factor), scaled(value.cdr, factor))
    : value;
}

type Pushed = readonly [owner: Context, grob: string, override: Override];

function scaleProperties(
  context: Context,
  magnification: number,
  scalings: readonly Scaling[],
): Pushed[] {
  const pushed: Pushed[] = [];
  for (const grob of context.cx.use(CATALOGUE).grobs.values()) {
    const owner = grob.name === 'SpacingSpanner' ? (context.find('Score') ?? context) : context;
    for (const { applies, keys, unset, factor } of scalings) {
      for (const key of applies(grob) ? keys : []) {
        const value = owner.overrides.defaultsOf(grob)[key.id] ?? unset;
        if (value === undefined || value instanceof Callback) continue;
        const data = key.type.decode(
          scaled(key.type.encode(value), factor?.(magnification) ?? magnification),
        );
        pushed.push([owner, grob.name, { key, path: [], data }]);
      }
    }
  }
  for (const [owner, grob, override] of pushed) owner.overrides.push(grob, override);
  return pushed;
}

/** Changes the size of what a context engraves, and gives the way back. */
function magnify(
  context: Context,
  magnification: number,
  scalings: readonly Scaling[],
): () => void {
  const pushed = scaleProperties(context, magnification, scalings);
  const steps = FONT_STEPS_TO_DOUBLE * Math.log2(magnification);
  context.set(C.fontSize, context.number(C.fontSize) + steps);
  return () => {
    for (const [owner, grob, override] of pushed) owner.overrides.remove(grob, override);
    context.set(C.fontSize, context.number(C.fontSize) - steps);
  };
}

export function magnifyMusic(_cx: Compilation, magnification: number, source: Music): Music {
  const restorers = new Map<Context, () => void>();
  const start = contextChange('magnify', (context) =>
    restorers.set(context, magnify(context, magnification, musicScalings())),
  );
  const end = contextChange('magnify', (context) => restorers.get(context)?.());
  return inContext('Bottom', sequential([start, source, end]));
}

const STAFF_RESTORERS = new Slot(() => new WeakMap<Context, () => void>(), 'scratch');

/** A new size replaces the one before; the staff and its spacing start afresh. */
export function magnifyStaff(cx: Compilation, magnification: number): Music {
  const resize = contextChange('magnify', (staff) => {
    if (staff.number(C.magnifyStaffValue) === magnification) return;
    const restorers = cx.use(STAFF_RESTORERS);
    restorers.get(staff)?.();
    restorers.set(staff, magnify(staff, magnification, staffScalings()));
    staff.set(C.magnifyStaffValue, magnification);
  });
  const staffSpan = (direction: number): Music => spanEvent('StaffSpanEvent', direction);
  return sequential([
    staffSpan(STOP),
    inContext('Staff', resize),
    music('SpacingSectionEvent'),
    staffSpan(START),
  ]);
}

const GROB_PROPERTIES = listType(T.symbols, 'list?', 'list of grobs with their properties');

function contextOf(command: string): string {
  return command === 'magnifyStaff' ? 'Staff' : 'Voice';
}

function resizing(command: string, factorIn: (context: Context) => number): Music {
  const resize = contextChange(
    'magnify',
    (context) => void magnify(context, factorIn(context), []),
  );
  return inContext(contextOf(command), resize);
}

/** For files that scale more properties than the two commands do, or fewer. */
export const MAGNIFICATION_PROCEDURES: readonly Definition[] = [
  primitive(
    'scale-props',
    [T.symbol, T.number, T.boolean, GROB_PROPERTIES],
    musicType,
    (cx, command, magnification, mayShrink, paths) => {
      const scalings = paths.map(([grob, property]) => ({
        applies: named(grob),
        keys: [cx.use(GROB_KEY_REGISTRY).declare(property)],
        unset: 1,
      }));
      const factor = mayShrink ? magnification : growthOnly(magnification);
      const scale = contextChange(
        'magnify',
        (context) => void scaleProperties(context, factor, scalings),
      );
      return inContext(contextOf(command), scale);
    },
  ),
  primitive('scale-fontSize', [T.symbol, T.number], musicType, (_cx, command, magnification) =>
    resizing(command, () => magnification),
  ),
  primitive('revert-fontSize', [T.symbol, T.number], musicType, (_cx, command, magnification) =>
    resizing(command, (context) =>
      command === 'magnifyStaff' ? 1 / context.number(C.magnifyStaffValue) : 1 / magnification,
    ),
  ),
  primitive('scale-beam-thickness', [T.number], musicType, (_cx, magnification) =>
    inContext(
      'Voice',
      contextChange(
        'magnify',
        (voice) => void scaleProperties(voice, magnification, [beamScaling()]),
      ),
    ),
  ),
  primitive(
    'revert-props',
    [T.symbol, T.number, GROB_PROPERTIES],
    musicType,
    (_cx, command, _size, paths) =>
      sequential(
        paths.map(([grob, property]) => revertProperty(contextOf(command), grob, property)),
      ),
  ),
];
