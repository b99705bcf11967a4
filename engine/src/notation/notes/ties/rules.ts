import { SIDES, X } from '../../../base/index.ts';
import { O } from '../../../interpret/index.ts';
import { type Rule, isOnLine, ruleTable, staffRadius } from '../../../layout/index.ts';
import { heightAt, nearness } from '../slurs/index.ts';
import { isNormalStem, stemDirection } from '../stems/index.ts';
import { TIE_FIGURES } from './figures.ts';
import type { TieScene, TieTask } from './scene.ts';
import { type Fit, type TieShape, isAmongLines } from './shape.ts';

/** A shape for each tie of a chord, from the lowest. */
export type Arrangement = readonly TieShape[];
export type TieRule = Rule<Arrangement, TieScene>;

function eachTie(fault: (shape: TieShape, scene: TieScene) => number): TieRule['measure'] {
  return (shapes, scene) => {
    let sum = 0;
    for (let i = 0; i < shapes.length; i++) sum += fault(shapes[i], scene);
    return sum;
  };
}

/** A fault of the distance from each tie up to the next, at their tips and at their crowns. */
function eachGap(fault: (gap: number, scene: TieScene) => number): TieRule['measure'] {
  return (shapes, scene) => {
    let sum = 0;
    for (let i = 1; i < shapes.length; i++) {
      const lower: Fit = shapes[i - 1].fit;
      const upper: Fit = shapes[i].fit;
      sum += fault(upper.y - lower.y, scene) + fault(upper.crown - lower.crown, scene);
    }
    return sum;
  };
}

/** How much the lowest and the highest tie differ in something. */
function outerDifference(size: (shape: TieShape) => number): TieRule['measure'] {
  return (shapes) => Math.abs(size(shapes[0]) - size(shapes[shapes.length - 1]));
}

/** 0 at no distance and 1 at `unit`, growing ever faster. */
function remoteness(distance: number, { unit, growth }: Record<'unit' | 'growth', number>): number {
  return distance > 0 ? Math.expm1((growth * distance) / unit) / Math.expm1(growth) : 0;
}

/** The height of a tie's tips above its heads. */
function lift({ fit, task }: TieShape): number {
  return fit.y - task.position * task.halfSpace;
}

/** The side that a lone tie should shun: that of its stems, or else the middle of the staff. */
function wrongSide({ heads, position }: TieTask): number {
  let sides = 0;
  for (const side of SIDES) {
    const stem = heads.at(side)?.get(O.stem);
    if (stem && isNormalStem(stem)) sides += stemDirection(stem);
  }
  return Math.sign(sides || -position);
}

function isChord({ tasks }: TieScene): boolean {
  return tasks.length > 1;
}

/** What each tie must do, whatever the others do. */
export const OWN_RULES: readonly TieRule[] = ruleTable<Arrangement, TieScene>([
  {
    name: 'stem',
    says: 'A lone tie curves away from its stems; if they differ, away from the middle of the staff.',
    weight: 'sameDirAsStemPenalty',
    effort: 'glance',
    matters: (scene) => !isChord(scene),
    measure: ([{ task, direction }]) => Number(direction === wrongSide(task)),
  },
  {
    name: 'height',
    says: 'A tie lies at about the height of its heads.',
    weight: 'verticalDistancePenaltyFactor',
    effort: 'curve',
    measure: eachTie((shape) =>
      remoteness(Math.abs(lift(shape)) - TIE_FIGURES.freeDistance, TIE_FIGURES.above),
    ),
  },
  {
    name: 'side',
    says: 'A tie starts on that side of its heads to which it curves.',
    weight: 'wrongDirectionOffsetPenalty',
    effort: 'curve',
    measure: eachTie((shape) => Number(Math.sign(lift(shape)) !== shape.direction)),
  },
  {
    name: 'reach',
    says: 'A tie reaches to its heads.',
    weight: 'horizontalDistancePenaltyFactor',
    effort: 'curve',
    measure: eachTie(({ task: { heads }, fit: { width } }, { common }) => {
      const left = heads.left?.extentOrPoint(common, X).distanceTo(width.lo) ?? 0;
      const right = heads.right?.extentOrPoint(common, X).distanceTo(width.hi) ?? 0;
      return remoteness(left, TIE_FIGURES.beside) + remoteness(right, TIE_FIGURES.beside);
    }),
  },
  {
    name: 'short',
    says: 'A tie is long enough to be read as one.',
    weight: 'minLengthPenaltyFactor',
    effort: 'curve',
    measure: eachTie(({ fit }, { details }) =>
      nearness(fit.width.length, details.minLength, TIE_FIGURES.shortnessEase),
    ),
  },
  {
    name: 'crown',
    says: 'The crown of a tie does not run along a line.',
    weight: 'staffLineCollisionPenalty',
    effort: 'curve',
    measure: eachTie(({ task: { tie, halfSpace }, fit: { crown } }, { details }) => {
      const line = Math.round(crown / halfSpace);
      const fault = nearness(Math.abs(crown / halfSpace - line), details.centerStaffLineClearance);
      return fault && crown < staffRadius(tie) && isOnLine(tie, line) ? fault : 0;
    }),
  },
  {
    name: 'tips',
    says: 'The tips of a tie are not lost in a line.',
    weight: 'staffLineCollisionPenalty',
    effort: 'curve',
    measure: eachTie(({ task, fit: { y } }, { details }) => {
      const line = Math.round(y / task.halfSpace);
      const fault = nearness(Math.abs(y / task.halfSpace - line), details.tipStaffLineClearance);
      return fault && isAmongLines(line, task) && isOnLine(task.tie, line) ? fault : 0;
    }),
  },
  {
    name: 'dot',
    says: 'A tie does not run through a dot.',
    weight: 'dotCollisionPenalty',
    effort: 'curve',
    matters: ({ dotWidth }) => !dotWidth.isEmpty,
    measure: eachTie((shape, { dotWidth, dotPositions, details }) => {
      if (!shape.fit.width.contains(dotWidth.center)) return 0;
      const y = heightAt(shape.curve, dotWidth.center);
      return dotPositions
        .map((position) => Math.abs(position * shape.task.halfSpace - y))
        .reduce((sum, distance) => sum + nearness(distance, details.dotCollisionClearance), 0);
    }),
  },
]);

export const TIE_RULES: readonly TieRule[] = ruleTable<Arrangement, TieScene>([
  ...OWN_RULES,
  {
    name: 'order',
    says: 'The ties of a chord lie in the order of their notes, and do not cross.',
    weight: 'tieColumnMonotonicityPenalty',
    effort: 'curve',
    matters: isChord,
    measure: eachGap((gap) => Number(gap <= 0)),
  },
  {
    name: 'apart',
    says: 'White shows between two ties.',
    weight: 'tieTieCollisionPenalty',
    effort: 'curve',
    matters: isChord,
    measure: eachGap((gap, { details }) =>
      nearness(Math.abs(gap), details.tieTieCollisionDistance),
    ),
  },
  {
    name: 'match',
    says: 'The outer ties of a chord are equally long.',
    weight: 'outerTieLengthSymmetryPenaltyFactor',
    effort: 'curve',
    matters: isChord,
    measure: outerDifference(({ fit }) => fit.width.length),
  },
  {
    name: 'mirror',
    says: 'The outer ties of a chord are equally far from their heads.',
    weight: 'outerTieVerticalDistanceSymmetryPenaltyFactor',
    effort: 'curve',
    matters: isChord,
    measure: outerDifference((shape) => Math.abs(lift(shape))),
  },
]);
