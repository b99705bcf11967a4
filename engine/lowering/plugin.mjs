// Most of a short run is spent in code that V8 has not optimised yet. There, each turn of a
// `for…of` loop and each name of an array pattern make a call and an object, `Math.max` and
// `P.stencil` are look-ups, and `flatMap` is slow at any time. The build rewrites these, so that the
// source need not. It also keeps closures out of V8's old generation.
import { readFile } from 'node:fs/promises';
import { fileURLToPath } from 'node:url';
import MagicString from 'magic-string';
import { Visitor, parseSync } from 'oxc-parser';
import { KeyConstants } from './key-constants.mjs';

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

/** Turns `const [a, b] = pair` into `const { 0: a, 1: b } = pair`, for a pattern of plain names. */
function indexPattern(edited, { id, init }) {
  if (id.type !== 'ArrayPattern' || !init || id.typeAnnotation) return;
  const isPlain = (element) => /^(Identifier|AssignmentPattern)$/.test(element?.type);
  if (!id.elements.every(isPlain)) return;
  id.elements.forEach(({ start }, i) => edited.appendLeft(start, `${i}: `));
  edited.update(id.start, id.start + 1, '{').update(id.end - 1, id.end, '}');
  edited.prependRight(init.start, '$first(').prependLeft(init.end, `, ${id.elements.length})`);
}

function isInChain(node) {
  const inner =
    node.object ?? node.callee ?? (node.type === 'TSNonNullExpression' && node.expression);
  return Boolean(node.optional || (inner && isInChain(inner)));
}

/** Turns `all.flatMap(change)` into `$flat(all.map(change))`. */
function flattenAfter(edited, call) {
  const { callee } = call;
  if (callee.property?.name !== 'flatMap' || callee.computed || isInChain(call)) return;
  edited.update(callee.property.start, callee.property.end, 'map');
  edited.appendRight(call.start, '$flat(').appendLeft(call.end, ')');
}

/** Every line stays where it is. */
export function lower(path, source) {
  const edited = new MagicString(source);
  const { program, errors } = parseSync(path, source);
  if (errors.length > 0) return source;
  const keys = new KeyConstants(edited, path, program);
  new Visitor({
    MemberExpression: (member) => keys.replace(member),
    VariableDeclarator: (declarator) => indexPattern(edited, declarator),
    CallExpression: (call) => flattenAfter(edited, call),
    ForOfStatement: (loop) => indexLoop(edited, loop),
    PropertyDefinition: ({ value }) => keepYoung(edited, value),
    AssignmentExpression: ({ left, right }) => {
      if (left.type === 'MemberExpression') keepYoung(edited, right);
    },
  }).visit(program);
  const declarations = keys.declarations();
  return edited.toString() + declarations;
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
