import { type Direction, Interval, LEFT, RIGHT, X } from '../../../base/index.ts';
import {
  type Acknowledgers,
  Engraver,
  type EngraverType,
  type Grob,
  O,
  P,
  callback,
  defineEngraver,
  pureCallback,
} from '../../../interpret/index.ts';
import { addSupport, sideAxis, staffSpace, xAlignedSide } from '../../../layout/index.ts';
import { type Key, addTweak, musicType, syntaxFunction } from '../../../music/index.ts';
import { type Definition, T, primitive } from '../../../scheme/index.ts';
import { columnFirstHead } from '../../notes/note-columns/index.ts';
import { heightIncludingStaff } from '../../notes/spacing/index.ts';
import { SCRIPT } from './script.ts';

function headPosition(script: Grob): number {
  return script.yParent?.number(P.staffPosition) ?? 0;
}

/** Level with its head, unless it has a `staff-position` of its own. */
const besideHead = pureCallback('horizontal-script::calc-y-offset', P.YOffset, (script) => {
  const head = headPosition(script);
  return (((script.get(P.staffPosition) ?? head) - head) * staffSpace(script)) / 2;
});

class HorizontalScriptEngraver extends Engraver {
  override readonly sleepsUntil = 'event or grob';
  private scripts: Grob[] = [];

  override acknowledgers(): Acknowledgers {
    return {
      'script-interface': (script) => {
        if (script.type === SCRIPT) this.scripts.push(script);
      },
    };
  }

  override stopTimestep(): void {
    if (this.scripts.length === 0) return;
    for (const script of this.scripts) if (sideAxis(script) === X) placeBeside(script);
    this.scripts = [];
  }
}

/** Offsets that a file has given are kept. */
function placeBeside(script: Grob): void {
  const parent = script.yParent?.has('rhythmic-head-interface') ? script.yParent : script.xParent;
  const head = parent?.has('note-column-interface') ? columnFirstHead(parent) : parent;
  if (!head?.has('rhythmic-head-interface')) return;
  const isDefault = (key: Key<number>): boolean => script.data(key) === script.typeDefaults[key.id];
  script.xParent = script.yParent = head;
  if (isDefault(P.XOffset)) script.set(P.XOffset, xAlignedSide);
  if (isDefault(P.YOffset)) script.set(P.YOffset, besideHead);
  script.set(P.outsideStaffPriority, undefined);
  if (!script.data(P.extraSpacingHeight)) script.set(P.extraSpacingHeight, heightIncludingStaff);
  for (const each of head.get(O.stem)?.list(O.noteHeads) ?? [head]) {
    for (const obstacle of [each.get(O.dot), each.get(O.accidentalGrob)]) {
      if (obstacle) addSupport(script, obstacle);
    }
  }
}

export const HORIZONTAL_SCRIPT_ENGRAVER: EngraverType = defineEngraver(
  'Horizontal_script_engraver',
  'Sets the scripts whose `side-axis` is X beside their note heads.',
  HorizontalScriptEngraver,
  { Staff: 255 },
);

function atSide(name: string, word: string, side: Direction): Definition {
  return syntaxFunction(
    name,
    `Sets a script to the ${word} of its note head.`,
    [musicType],
    musicType,
    (_cx, script) => addTweak(addTweak(script, ['side-axis'], X), ['direction'], side),
  );
}

export const SIDE_DEFINITIONS: readonly Definition[] = [
  atSide('atLeft', 'left', LEFT),
  atSide('atRight', 'right', RIGHT),
  callback('horizontal-script::extra-spacing-height', P.extraSpacingHeight, (script) =>
    sideAxis(script) === X ? heightIncludingStaff.compute(script) : Interval.ZERO,
  ),
  primitive('horizontal-script::calc-staff-position', [T.number], T.any, (_cx, offset) =>
    pureCallback(
      'horizontal-script::staff-position',
      P.staffPosition,
      (script) => headPosition(script) + offset,
    ),
  ),
];
