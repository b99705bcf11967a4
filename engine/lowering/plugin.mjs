// Most of a short run is spent in code that V8 has not optimised yet. There, each turn of a
// `for…of` loop makes a call and an object, and each `Math.max` two look-ups. The build rewrites
// both, so that the source need not.
import { readFile } from 'node:fs/promises';
import { fileURLToPath } from 'node:url';
import MagicString from 'magic-string';
import { Visitor, parseSync } from 'oxc-parser';

/** Turns each `for…of` loop into one that counts. Every line stays where it is. */
export function indexLoops(path, source) {
  const edited = new MagicString(source);
  const { program, errors } = parseSync(path, source);
  if (errors.length > 0) return source;
  const breaksIn = (start, end) => source.slice(start, end).replace(/[^\n]/g, '');
  const lower = ({ start, left, right, body, await: isAsync }) => {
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
  };
  new Visitor({ ForOfStatement: lower }).visit(program);
  return edited.toString();
}

/** The bundles of one build share their sources. */
const lowered = new Map();

async function lowerFile(path) {
  const source = await readFile(path, 'utf8');
  return /\bfor \(/.test(source) ? indexLoops(path, source) : source;
}

export const lowering = {
  name: 'lowering',
  setup({ initialOptions, onLoad }) {
    initialOptions.inject = [fileURLToPath(new URL('runtime.ts', import.meta.url))];
    onLoad({ filter: /[\\/]src[\\/].*\.ts$/ }, async ({ path }) => {
      if (!lowered.has(path)) lowered.set(path, lowerFile(path));
      return { contents: await lowered.get(path), loader: 'ts' };
    });
  },
};
