// Small slips that could be made in the lines that the cases reach.
import type { Node } from 'oxc-parser';
import type { Bundle, Place, Wrapping } from '../coverage/bundle.ts';
import { isWithin } from '../coverage/gaps.ts';
import { type CoverageMap, reaches, together } from '../coverage/map.ts';
import { findProbes } from '../coverage/probes.ts';
import { groupBy } from '../grouping.ts';
import { Dice } from '../hunt/dice.ts';

/** `<` does not become `<=`: between lengths, which are seldom equal, that changes nothing. */
const OPPOSITES: Record<string, string> = {
  '+': '-',
  '-': '+',
  '*': '/',
  '/': '*',
  '<': '>=',
  '<=': '>',
  '>': '<=',
  '>=': '<',
  '===': '!==',
  '!==': '===',
  '&&': '||',
  '||': '&&',
  'Math.min': 'Math.max',
  'Math.max': 'Math.min',
};

export interface Mutant extends Place {
  /** The text of its line. */
  source: string;
  /** The code as it is bundled, and what takes its place: nothing, for a statement that is left out. */
  was: string;
  now: string;
  probe: number;
  node: Node;
}

function slipOfLiteral(value: unknown): string | undefined {
  if (typeof value === 'boolean') return String(!value);
  if (typeof value !== 'number') return undefined;
  return String(Number.isInteger(value) ? value + 1 : value * 2);
}

/** The bundler writes `field = undefined` as an assignment, without which the field is the same. */
function declaresEmptyField(node: Node, block: Node, bundle: Bundle): boolean {
  const head = bundle.code.slice(bundle.code.lastIndexOf('\n', block.start), block.start);
  return head.includes(' constructor(') && /^this\.\w+ = void 0;$/.test(bundle.textOf(node));
}

function slipOf(node: Node, parent: Node, bundle: Bundle): string | undefined {
  const text = (part: Node): string => bundle.textOf(part);
  switch (node.type) {
    case 'BinaryExpression':
    case 'LogicalExpression': {
      const operand = (part: Node): string =>
        part.type === node.type ? `(${text(part)})` : text(part);
      const opposite = OPPOSITES[node.operator];
      return opposite && `${operand(node.left)} ${opposite} ${operand(node.right)}`;
    }
    case 'UnaryExpression':
      if (node.operator === '!') return `!!${text(node.argument)}`;
      return node.operator === '-' ? text(node.argument) : undefined;
    case 'MemberExpression':
      return text(node).startsWith('Math.') ? OPPOSITES[text(node)] : undefined;
    case 'Literal': {
      const isName = 'key' in parent && parent.key === node;
      return isName || text(parent) === 'void 0' ? undefined : slipOfLiteral(node.value);
    }
    case 'ExpressionStatement':
      return text(node).startsWith('super(') || declaresEmptyField(node, parent, bundle)
        ? undefined
        : '';
    default:
      return undefined;
  }
}

/** Each on a line of its own, and every reached line that allows a slip as likely as another. */
export function chooseMutants(
  bundle: Bundle,
  map: CoverageMap,
  { seed, count, only }: { seed: number; count: number; only?: string[] },
): Mutant[] {
  const all = together(
    map.cases.filter(({ failure }) => !failure),
    map.probes.length,
  );
  const possible: Omit<Mutant, 'source'>[] = [];
  findProbes(bundle, (node, parent, probe) => {
    const now = reaches(all, probe) ? slipOf(node, parent, bundle) : undefined;
    const place =
      now === undefined ? undefined : bundle.placeOf(('right' in node ? node.right : node).start);
    if (
      now !== undefined &&
      place &&
      isWithin(place.file, only) &&
      !bundle.textOf(node).includes('\n')
    )
      possible.push({ ...place, was: bundle.textOf(node), now, probe, node });
  });
  const dice = new Dice('mutants', seed);
  const lines = [...groupBy(possible, ({ file, line }) => `${file}:${line}`).values()];
  return dice
    .shuffled(lines)
    .slice(0, count)
    .map((slips) => ({ ...dice.pick(slips), source: bundle.sourceAt(slips[0]) }));
}

/** All the mutants go into one copy of the engraver, where `$on` says which of them are on. */
export function wrappingsOf(mutants: readonly Mutant[]): Wrapping[] {
  return mutants
    .map(({ node, now }, number): Wrapping =>
      now === ''
        ? { node, before: `{ if (!$on[${number}]) `, after: ' }' }
        : { node, before: `($on[${number}] ? ${now} : `, after: ')' },
    )
    .toSorted((a, b) => a.node.start - b.node.start || b.node.end - a.node.end);
}
