import { CENTER, DOWN, type Direction, X, Y } from '../../../base/index.ts';
import type { Stencil } from '../../../drawing/index.ts';
import {
  Callback,
  type Context,
  GROB_KEY_REGISTRY,
  type Grob,
  type GrobDefaults,
  type GrobType,
  action,
  callback,
  defineGrob,
  pureCallback,
  tweakGrob,
} from '../../../interpret/index.ts';
import {
  alignedOnXParent,
  alwaysVerticalSkylinesFromStencil,
  grobGlyph,
  heightFromStencil,
  musicFontOf,
  sideAxis,
  yAlignedSide,
} from '../../../layout/index.ts';
import { Pair, type Scm, Sym, T, as, lookup, toArray } from '../../../scheme/index.ts';
import { onLedgers } from '../../notes/ledger-lines/index.ts';
import { columnFirstHead } from '../../notes/note-columns/index.ts';
import { C, O, P } from './words.ts';

/** Gives a grob the properties in an association list, but for those that the user has set. */
export function applyDefinition(grob: Grob, definition: Scm): void {
  const keys = grob.cx.use(GROB_KEY_REGISTRY);
  for (const entry of toArray(definition)) {
    if (!(entry instanceof Pair && entry.car instanceof Sym)) continue;
    const key = keys.find(entry.car.name);
    const preset = key && grob.data(key);
    const isBuiltIn = preset instanceof Callback && preset.source === undefined;
    const isDefaultAxis = key === P.sideAxis && preset === grob.typeDefaults[key.id];
    if (preset === undefined || preset === null || isBuiltIn || isDefaultAxis) {
      tweakGrob(grob, [entry.car.name], entry.cdr);
    }
  }
}

/** Makes a grob the script of that name. `index` orders the scripts of equal priority. */
export function defineScript(script: Grob, context: Context, name: string, index: number): void {
  const definition = lookup(context.get(C.scriptDefinitions), name);
  if (definition === undefined) {
    script.warn(`do not know how to interpret articulation: ${name}`);
    return;
  }
  applyDefinition(script, definition);
  script.set(P.scriptPriority, script.number(P.scriptPriority) + index);
}

/** A script belongs to the head at which the stem starts, wherever collisions move that. */
export const attachToHead: Callback<boolean> = action(
  'ly:script-interface::calc-positioning-done',
  (script) => {
    const column = script.xParent;
    if (column?.has('note-column-interface')) script.xParent = columnFirstHead(column) ?? column;
  },
);

export const scriptDirection: Callback<Direction> = pureCallback(
  'ly:script-interface::calc-direction',
  P.direction,
  (script) => {
    script.get(P.positioningDone);
    const source = script.get(O.directionSource);
    const relation = script.number(P.sideRelativeDirection);
    // With no stem to go by, as on a skip, it takes no side, and lies on the middle line.
    if (relation && !source) return CENTER;
    return (source?.get(P.direction) ?? 0) * relation || DOWN;
  },
);

/** For fonts made before 2.26: the nearest sign that they have, and whether to turn it over. */
const STAND_INS: Readonly<Record<string, readonly [string, boolean] | undefined>> = {
  uupbow: ['upbow', false],
  udownbow: ['downbow', false],
  dupbow: ['upbow', true],
  ddownbow: ['downbow', true],
  pedalheelcircle: ['flageolet', false],
};

export function scriptGlyph(script: Grob, name: string): Stencil {
  const standIn = STAND_INS[name];
  if (!standIn || musicFontOf(script).glyph(`scripts.${name}`)) {
    return grobGlyph(script, `scripts.${name}`);
  }
  const glyph = grobGlyph(script, `scripts.${standIn[0]}`);
  return standIn[1] ? glyph.scaled(1, -1) : glyph;
}

export const printScript: Callback<Stencil> = pureCallback(
  'ly:script-interface::print',
  P.stencil,
  (script) => {
    const glyphs = script.get(P.scriptStencil)?.cdr;
    const isBelow = (script.get(P.direction) ?? DOWN) <= 0;
    const name = as(
      T.string,
      glyphs instanceof Pair ? (isBelow ? glyphs.car : glyphs.cdr) : glyphs,
    );
    if (name === undefined) return undefined;
    const glyph = scriptGlyph(script, name);
    const head = script.get(P.noLedgers) === false ? script.yParent : undefined;
    if (!head?.has('rhythmic-head-interface') || sideAxis(script) !== X) return glyph;
    return onLedgers(
      script,
      glyph,
      script.get(P.staffPosition) ?? head.number(P.staffPosition),
      head,
    );
  },
);

function stemOf(script: Grob): Grob | undefined {
  return script.xParent?.get(O.stem);
}

export const scriptCrossStaff: Callback<boolean> = pureCallback(
  'ly:script-interface::calc-cross-staff',
  P.crossStaff,
  (script) => {
    if (stemOf(script)?.get(P.crossStaff)) return true;
    const avoidance = script.get(P.avoidSlur);
    const followsSlur = avoidance === 'outside' || avoidance === 'around';
    return followsSlur && (script.get(O.slur)?.get(P.crossStaff) ?? false);
  },
);

/** Whether its note has another script, on either side. */
function isStacked(script: Grob): boolean {
  const others = script.get(O.scriptColumn)?.list(O.scripts) ?? [];
  return others.some((other) => other !== script && other.has('script-interface'));
}

/** Centred on its head; a lone dot on the stem's side moves over to the stem. */
const scriptXOffset: Callback<number> = callback(
  'script-interface::calc-x-offset',
  P.XOffset,
  (script) => {
    script.get(P.positioningDone);
    const onHead = alignedOnXParent.compute(script) ?? 0;
    const stem = stemOf(script);
    const inColumn = script.get(P.towardStemShiftInColumn);
    const share =
      inColumn !== undefined && isStacked(script) ? inColumn : script.get(P.towardStemShift);
    if (!share || !stem || stem.get(P.direction) !== script.get(P.direction)) return onHead;
    const common = script.common(X, [stem]);
    const stemX = stem.relative(common, X) - (script.xParent?.relative(common, X) ?? 0);
    return onHead + share * (stemX - onHead);
  },
);

/** What all grobs that print a script glyph have in common. */
export function scriptDefaults(): GrobDefaults {
  return {
    direction: scriptDirection,
    fontEncoding: 'fetaMusic',
    horizonPadding: 0.1,
    positioningDone: attachToHead,
    selfAlignmentX: 0,
    sideAxis: Y,
    slurPadding: 0.2,
    staffPadding: 0.25,
    stencil: printScript,
    verticalSkylines: alwaysVerticalSkylinesFromStencil,
    XOffset: scriptXOffset,
    YExtent: heightFromStencil,
    YOffset: yAlignedSide,
  };
}

export const SCRIPT: GrobType = defineGrob({
  name: 'Script',
  description: 'An articulation or an ornament above or below a note.',
  kind: 'item',
  interfaces: [
    'font-interface',
    'ledgered-grob-interface',
    'outside-staff-interface',
    'script-interface',
    'self-alignment-interface',
    'side-position-interface',
  ],
  defaults: () => ({ ...scriptDefaults(), addStemSupport: true, crossStaff: scriptCrossStaff }),
});
