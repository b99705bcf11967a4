// Most of a short run is spent in code that V8 has not optimised yet. There, each turn of a
// `for…of` loop makes a call and an object, and each `Math.max` two look-ups. The build rewrites
// both, so that the source need not. It also keeps closures out of V8's old generation.
import { readFile } from 'node:fs/promises';
import { fileURLToPath } from 'node:url';
import MagicString from 'magic-string';
import { Visitor, parseSync } from 'oxc-parser';

/** Turns a `for…of` loop into one that counts. */
function indexLoop(edited, { start, left, right, body, await: isAsync }) {
  const source = edited.original;
  const breaksIn = (start, end) => source.slice(start, end).replace(/[^\n]/g, '');
  if (isAsync || left.type !== 'VariableDeclaration') return;
  const [all, at, step] = ['$all', '$at', '$step'].map((name) => name + start);
  const binding = source.slice(left.start, left.end);
  const kept = breaksIn(start, left.start) + breaksIn(left.end, right.start);
  edited.overwrite(start, right.start, `for (let ${all} = (${kept}`);
  edited.overwrite(
    right.end,
    body.start,
    `), ${step} = $isArray(${all}) ? 1 : ((${all} = new $Pulled(${all})), 0), ${at} = 0; ` +
      `${at} < ${all}.length; ${at} += ${step}) { ${binding} = ${all}[${at}]; ` +
      breaksIn(right.end, body.start),
  );
  edited.appendLeft(body.end, ' }');
}

/**
 * V8 takes a function that is assigned straight to a property for a method, and puts it in the old
 * generation. From there it keeps its whole compilation alive until the next full collection.
 */
function keepYoung(edited, value) {
  if (!value?.type.endsWith('FunctionExpression')) return;
  edited.prependRight(value.start, '$young(').prependLeft(value.end, ')');
}

/** Every line stays where it is. */
export function lower(path, source) {
  const edited = new MagicString(source);
  const { program, errors } = parseSync(path, source);
  if (errors.length > 0) return source;
  new Visitor({
    ForOfStatement: (loop) => indexLoop(edited, loop),
    PropertyDefinition: ({ value }) => keepYoung(edited, value),
    AssignmentExpression: ({ left, right }) => {
      if (left.type === 'MemberExpression') keepYoung(edited, right);
    },
  }).visit(program);
  return edited.toString();
}

/** The bundles of one build share their sources. */
const lowered = new Map();

async function lowerFile(path) {
  return lower(path, await readFile(path, 'utf8'));
}

export const lowering = {
  name: 'lowering',
  setup({ initialOptions, onLoad }) {
    const runtime = fileURLToPath(new URL('runtime.ts', import.meta.url));
    initialOptions.inject = [runtime, ...(initialOptions.inject ?? [])];
    onLoad({ filter: /[\\/]src[\\/].*\.ts$/ }, async ({ path }) => {
      if (!lowered.has(path)) lowered.set(path, lowerFile(path));
      return { contents: await lowered.get(path), loader: 'ts' };
    });
  },
};
