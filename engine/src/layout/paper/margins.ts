import type { Compilation } from '../../base/index.ts';
import type { OutputDefinition } from '../../music/index.ts';
import { T } from '../../scheme/index.ts';

/** On two-sided paper these are the margins of a left-hand page. */
interface Measure {
  readonly left: number;
  readonly line: number;
  readonly right: number;
}

type Margin = `${'left' | 'right' | 'inner' | 'outer'}-margin`;

const TOLERANCE = 1e-6;

function marginNames(paper: OutputDefinition): readonly [left: Margin, right: Margin] {
  return paper.flag('two-sided')
    ? ['outer-margin', 'inner-margin']
    : ['left-margin', 'right-margin'];
}

function between(paper: OutputDefinition, left: number, right: number): Measure {
  return { left, line: paper.number('paper-width') - left - right, right };
}

function usualMeasure(paper: OutputDefinition): Measure {
  const [left, right] = marginNames(paper).map((name) => paper.number(`${name}-default-scaled`));
  return between(paper, left, right);
}

/** Whatever the file leaves open of the two margins and the line takes the room that is left. */
function requestedMeasure(paper: OutputDefinition): Measure {
  const [left, right] = marginNames(paper).map((name) => paper.get(name, T.number));
  const binding = paper.flag('two-sided') ? paper.number('binding-offset') : 0;
  const line = paper.get('line-width', T.number);
  if (line === undefined) {
    const usual = usualMeasure(paper);
    return between(paper, left ?? usual.left, (right ?? usual.right) + binding);
  }
  const spare = paper.number('paper-width') - line;
  if (left !== undefined) return { left, line, right: (right ?? spare - left) + binding };
  if (right === undefined) return { left: spare / 2, line, right: spare / 2 };
  return { left: spare - right - binding, line, right: right + binding };
}

function faultOf(paper: OutputDefinition, { left, line, right }: Measure): string | undefined {
  if (!paper.flag('check-consistency')) return undefined;
  if (Math.abs(paper.number('paper-width') - left - line - right) > TOLERANCE) {
    return 'margins do not fit with line-width';
  }
  return left < 0 || right < 0
    ? 'systems run off the page due to improper paper settings'
    : undefined;
}

/** Sets `left-margin`, `line-width` and `right-margin`, so that together they span the paper. */
export function settleMargins(cx: Compilation, paper: OutputDefinition): void {
  const requested = requestedMeasure(paper);
  const fault = faultOf(paper, requested);
  if (fault) cx.diagnostics.warning(`${fault}, setting default values`, paper.origin);
  const { left, line, right } = fault ? usualMeasure(paper) : requested;
  paper.set('left-margin', left);
  paper.set('line-width', line);
  paper.set('right-margin', right);
}

export function leftMarginOf(paper: OutputDefinition, pageNumber: number): number {
  const isMirrored = paper.flag('two-sided') && pageNumber % 2 !== 0;
  return paper.number(isMirrored ? 'right-margin' : 'left-margin');
}
