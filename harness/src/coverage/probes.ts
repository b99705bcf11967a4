// The points of the engraver's code at which a run can be seen to pass.
import type { Node } from 'oxc-parser';
import type { Bundle, Place, Wrapping } from './bundle.ts';

const FUNCTION = /^(ArrowFunctionExpression|FunctionExpression|FunctionDeclaration)$/;
const STATEMENT = /^(?!Block|Empty)\w+Statement$|^VariableDeclaration$/;

export interface Probe extends Place {
  lastLine: number;
}

interface Surroundings {
  isInFunction: boolean;
  /** In the table of getters that the bundler makes of a module's exports. */
  isBundlers?: boolean;
  probe?: number;
}

/** Whether the node is an expression that need not run when the code around it does. */
function isBranch(node: Node, parent: Node): boolean {
  if (parent.type === 'ConditionalExpression') return node !== parent.test;
  if (parent.type === 'LogicalExpression') return node === parent.right;
  return parent.type === 'ArrowFunctionExpression' && parent.expression && node === parent.body;
}

function wrappingOf(node: Node, parent: Node, probe: number): Wrapping | undefined {
  const hit = `$hits[${probe}] = 1`;
  if (isBranch(node, parent)) return { node, before: `(${hit}, `, after: ')' };
  if (!STATEMENT.test(node.type)) return undefined;
  if (parent.type === 'BlockStatement' || parent.type === 'SwitchCase')
    return { node, before: `${hit}; `, after: '' };
  const isBody = parent.type === 'IfStatement' || ('body' in parent && parent.body === node);
  return isBody && parent.type !== 'LabeledStatement'
    ? { node, before: `{ ${hit}; `, after: ' }' }
    : undefined;
}

/**
 * Every statement and branch within a function: what runs as the engraver loads says nothing of a
 * case. `visit` is shown each node with the number of the innermost probe around it.
 */
export function findProbes(
  bundle: Bundle,
  visit?: (node: Node, parent: Node, probe: number) => void,
): { probes: Probe[]; wrappings: Wrapping[] } {
  const [probes, wrappings]: [Probe[], Wrapping[]] = [[], []];
  bundle.walk<Surroundings>({ isInFunction: false }, (node, parent, outer) => {
    if (parent.type === 'Program' && bundle.code.startsWith('__export(', node.start))
      return { ...outer, isBundlers: true };
    if (FUNCTION.test(node.type) && !outer.isInFunction && !outer.isBundlers)
      return { isInFunction: true };
    const wrapping = outer.isInFunction ? wrappingOf(node, parent, probes.length) : undefined;
    const place = wrapping && bundle.placeOf(node.start);
    const state = place ? { isInFunction: true, probe: probes.length } : outer;
    if (place) {
      const end = bundle.placeOf(node.end - 1);
      probes.push({
        ...place,
        lastLine: Math.max(place.line, end?.file === place.file ? end.line : 0),
      });
      wrappings.push(wrapping);
    }
    if (state.probe !== undefined) visit?.(node, parent, state.probe);
    return state;
  });
  return { probes, wrappings };
}
