import type { Compilation } from '../../../base/index.ts';
import type { Performance } from '../../../layout/index.ts';
import {
  type Module,
  type Primitive,
  type SchemeObject,
  T,
  instanceType,
  list,
  primitive,
} from '../../../scheme/index.ts';

/** A performance as Scheme sees it. */
class WrittenPerformance implements SchemeObject {
  constructor(readonly header: Module) {}

  describe(): string {
    return '#<Performance>';
  }
}

export const performanceHeaders: Primitive = primitive(
  'ly:performance-headers',
  [instanceType('ly:performance?', 'performance', WrittenPerformance)],
  T.list,
  (_cx, { header }) => list(header),
);

/** Calls the `after-writing` procedure of the `\midi` block, if it has one. */
export function afterWriting(
  cx: Compilation,
  { midi, header }: Performance,
  fileName: string,
): void {
  midi.get('after-writing', T.procedure)?.apply(cx, [new WrittenPerformance(header), fileName]);
}
