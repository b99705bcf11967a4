import { type Compilation, roundHalfToEven } from '../../base/index.ts';
import {
  Module,
  Pair,
  type Scm,
  T,
  as,
  evaluate,
  libraryModule,
  plain,
  printValue,
  toArray,
} from '../../scheme/index.ts';
import { A4, type PaperSize, paperSizes } from './sizes.ts';
import { UNITS } from './units.ts';

/** The variables that follow the paper's size, each from its value for A4, `NAME-default`. */
const SCALED_WITH_PAPER: readonly (readonly [name: string, edge: 0 | 1, suffix: string])[] = [
  ['left-margin', 0, '-default-scaled'],
  ['right-margin', 0, '-default-scaled'],
  ['inner-margin', 0, '-default-scaled'],
  ['outer-margin', 0, '-default-scaled'],
  ['binding-offset', 0, ''],
  ['indent', 0, ''],
  ['short-indent', 0, ''],
  ['top-margin', 1, ''],
  ['bottom-margin', 1, ''],
];

function turned([width, height]: PaperSize): PaperSize {
  return [height, width];
}

/** Gives the paper a size, with margins and indents in proportion, to the nearest millimetre. */
export function applyPaperSize(scope: Module, size: PaperSize, isRotated: boolean = false): void {
  const reference = isRotated ? turned(A4) : A4;
  scope.define('paper-width', size[0]);
  scope.define('paper-height', size[1]);
  scope.define('landscape', isRotated);
  scope.variables.delete('line-width');
  for (const [name, edge, suffix] of SCALED_WITH_PAPER) {
    const onA4 = as(T.number, scope.lookup(`${name}-default`)) ?? 0;
    scope.define(name + suffix, roundHalfToEven((size[edge] * onA4) / reference[edge]));
  }
}

/** A size as files write it: an expression such as `(cons (* 100 mm) (* 50 mm))`. */
function evaluateSize(cx: Compilation, expression: Scm): PaperSize | undefined {
  const units = new Module([libraryModule(cx)]);
  for (const [name, length] of Object.entries(UNITS)) units.define(name, length);
  const size = as(T.point, expression) ?? as(T.point, evaluate(cx, expression, units));
  return size && size.x > 0 && size.y > 0 ? [size.x, size.y] : undefined;
}

/** Files add sizes of their own to `paper-alist`; most never touch it, and it is never built. */
function namedSize(cx: Compilation, scope: Module, name: string): PaperSize | undefined {
  const known = paperSizes().get(name);
  if (known) return known;
  const entries = toArray(scope.lookup('paper-alist'));
  const found = entries.find((entry) => entry instanceof Pair && plain(entry.car) === name);
  return found instanceof Pair ? evaluateSize(cx, found.cdr) : undefined;
}

/** `set-paper-size`. Names are looked up from `caller`, the module in which the call stands. */
export function setPaperSize(
  cx: Compilation,
  scope: Module,
  caller: Module,
  name: Scm,
  isRotated: boolean,
): void {
  const text = as(T.string, name)?.trim();
  const [, base, orientation] =
    text === undefined ? [] : (/^(.*?)\s*(landscape|portrait)?$/su.exec(text) ?? []);
  const size = base === undefined ? evaluateSize(cx, name) : namedSize(cx, caller, base);
  if (!size) {
    cx.diagnostics.warning(`Unknown paper size: ${printValue(name)}`, cx.location);
    return;
  }
  const isWide = orientation ? orientation === 'landscape' : isRotated && base !== undefined;
  applyPaperSize(scope, isWide ? turned(size) : size, isRotated);
  scope.define('papersizename', name);
}
