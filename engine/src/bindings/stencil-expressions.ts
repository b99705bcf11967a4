import { type Compilation, Interval, type Point } from '../base/index.ts';
import {
  type Ink,
  Stencil,
  type Stroke,
  boxStencil,
  circleStencil,
  colorToScheme,
  ellipseStencil,
  glyphStencil,
  lineStencil,
  polygonStencil,
  drawPostScript,
  roundStroke,
  toColor,
  tracePath,
} from '../drawing/index.ts';
import type { Outline } from '../fonts/index.ts';
import {
  NIL,
  Pair,
  type Scm,
  Sym,
  T,
  as,
  cons,
  list,
  listFrom,
  machineOf,
  printValue,
  quoteValue,
  sym,
  toArray,
} from '../scheme/index.ts';
import { FontMetric } from './fonts.ts';

/** The width of the pen until PostScript sets one, in staff spaces. */
const POSTSCRIPT_PEN = 0.1;

const PATH_VERBS: Readonly<Record<string, readonly [name: string, coordinates: number]>> = {
  M: ['moveto', 2],
  L: ['lineto', 2],
  C: ['curveto', 6],
  Z: ['closepath', 0],
};

/** The list that shows a leaf of ink to Scheme. It keeps the ink, so that nothing is lost. */
class InkLeaf extends Pair {
  constructor(
    readonly ink: Ink,
    name: string,
    ...operands: Scm[]
  ) {
    super(sym(name), listFrom(operands));
  }
}

function pathCommands({ verbs, coordinates }: Outline): Scm {
  let next = 0;
  return listFrom(
    [...verbs].flatMap((verb): Scm[] => {
      const [name, count] = PATH_VERBS[verb];
      return [sym(name), ...coordinates.slice(next, (next += count))];
    }),
  );
}

/** Ink as the nested lists of `ly:stencil-expr`. */
export function inkToExpression(ink: Ink | undefined): Scm {
  if (!ink) return '';
  switch (ink.kind) {
    case 'group':
      return cons(sym('combine-stencil'), listFrom(ink.children.map(inkToExpression)));
    case 'move':
      return list(sym('translate-stencil'), cons(ink.x, ink.y), inkToExpression(ink.child));
    case 'scale':
      return list(sym('scale-stencil'), list(ink.x, ink.y), inkToExpression(ink.child));
    case 'rotate':
      return list(
        sym('rotate-stencil'),
        list(ink.degrees, T.point.encode(ink.about)),
        inkToExpression(ink.child),
      );
    case 'color':
      return list(sym('color'), colorToScheme(ink.color), inkToExpression(ink.child));
    case 'box':
      return list(
        sym('round-filled-box'),
        -ink.box.x.lo,
        ink.box.x.hi,
        -ink.box.y.lo,
        ink.box.y.hi,
        ink.blot,
      );
    case 'glyph':
      return list(sym('named-glyph'), FontMetric.ofGlyph(ink.glyph, ink.scale), ink.glyph.name);
    case 'text':
      return new InkLeaf(ink, 'utf-8-string', '', ink.text.text);
    case 'path':
      return new InkLeaf(ink, 'path', ink.stroke?.width ?? 0, pathCommands(ink.outline));
    default:
      return new InkLeaf(ink, ink.kind);
  }
}

/** Older files quote the operands, since expressions were once evaluated. */
function unquoted(value: Scm): Scm {
  return value instanceof Pair && value.car === sym('quote') ? toArray(value)[1] : value;
}

function numbersIn(values: readonly Scm[]): number[] {
  return values.map((value) => as(T.number, value) ?? 0);
}

function pointsIn(flat: readonly number[]): Point[] {
  return flat.flatMap((x, i) => (i % 2 === 0 ? [{ x, y: flat[i + 1] ?? 0 }] : []));
}

function drawPath([thickness, commands, cap, join, fill]: readonly Scm[]): Stencil {
  const style = { cap: as(T.symbol, cap) ?? 'round', join: as(T.symbol, join) ?? 'round' };
  const stroke = { ...roundStroke(as(T.number, thickness) ?? 0), ...style } as Stroke;
  return tracePath(commands ?? NIL).stencil(stroke, fill === true);
}

function drawShape(name: string, operands: readonly Scm[]): Stencil | undefined {
  const [a, b, c, d, e, f] = numbersIn(operands);
  switch (name) {
    case 'draw-line':
      return lineStencil({ x: b, y: c }, { x: d, y: e }, a);
    case 'dashed-line':
      return lineStencil({ x: 0, y: 0 }, { x: d, y: e }, a, { on: b, off: c, phase: f ?? 0 });
    case 'round-filled-box':
      return boxStencil(new Interval(-a, b), new Interval(-c, d), e);
    case 'polygon':
      return polygonStencil(pointsIn(numbersIn(toArray(operands[0]))), b, operands[2] !== false);
    case 'circle':
      return circleStencil(a, b, operands[2] !== false);
    case 'ellipse':
      return ellipseStencil({ x: a, y: b }, c, operands[3] !== false);
    case 'path':
      return drawPath(operands);
    case 'named-glyph':
      return (
        (operands[0] instanceof FontMetric &&
          glyphStencil(operands[0].font, printValue(operands[1]))) ||
        Stencil.EMPTY
      );
    default:
      return undefined;
  }
}

/** The expressions whose last operand is another expression. */
function wrap(
  cx: Compilation,
  name: string,
  setting: Scm,
  inner: () => Stencil,
): Stencil | undefined {
  const [first, second] = toArray(setting);
  switch (name) {
    case 'translate-stencil': {
      const offset = as(T.point, setting);
      return offset && inner().moved(offset.x, offset.y);
    }
    case 'scale-stencil':
      return inner().scaled(as(T.number, first) ?? 1, as(T.number, second) ?? 1);
    case 'rotate-stencil':
      return inner().rotated(as(T.number, first) ?? 0, as(T.point, second) ?? { x: 0, y: 0 });
    case 'color': {
      const color = toColor(setting);
      return color && inner().colored(color);
    }
    case 'output-attributes': {
      const entries = toArray(setting).filter((each) => each instanceof Pair);
      const attributes = new Map(entries.map(({ car, cdr }) => [printValue(car), printValue(cdr)]));
      return inner().wrapped((child) => ({ kind: 'attributes', attributes, child }));
    }
    case 'with-outline':
      return inner().wrapped((child) => ({
        kind: 'outlined',
        outline: setting instanceof Stencil ? setting.ink : expressionToInk(cx, setting),
        child,
      }));
    case 'grob-cause':
      return inner();
    default:
      return undefined;
  }
}

function specialInk(
  cx: Compilation,
  name: string,
  [first, second, third]: readonly Scm[],
): Ink | undefined {
  const [x, y] = [as(T.interval, second), as(T.interval, third)];
  if (name === 'url-link' && x && y)
    return { kind: 'link', box: { x, y }, target: printValue(first) };
  if (name === 'page-link' && x && y)
    return { kind: 'link', box: { x, y }, target: () => as(T.number, first) };
  if (name === 'embedded-ps') return drawPostScript(cx, printValue(first), POSTSCRIPT_PEN).ink;
  if (name === 'delay-stencil-evaluation') {
    const force = as(T.procedure, machineOf(cx).library.lookup('force'));
    return { kind: 'delayed', force: () => force && expressionToInk(cx, force.apply(cx, [first])) };
  }
  cx.diagnostics.unsupported(`the stencil expression \`${name}'`, machineOf(cx).site);
  return undefined;
}

/** The ink of an expression that is given to `ly:make-stencil`. */
export function expressionToInk(cx: Compilation, expression: Scm): Ink | undefined {
  if (expression instanceof InkLeaf) return expression.ink;
  if (!(expression instanceof Pair)) return undefined;
  machineOf(cx).allocate(1);
  const name = expression.car instanceof Sym ? expression.car.name : quoteValue(expression.car);
  const operands = toArray(expression.cdr).map(unquoted);
  const drawn = (each: Scm): Stencil =>
    new Stencil(expressionToInk(cx, each), Interval.EMPTY, Interval.EMPTY);
  if (name === 'combine-stencil') return Stencil.combine(operands.map(drawn)).ink;
  if (name === 'transparent-stencil') return drawn(operands[0] ?? NIL).transparent().ink;
  const stencil =
    drawShape(name, operands) ??
    wrap(cx, name, operands[0] ?? NIL, () => drawn(operands[1] ?? NIL));
  return stencil ? stencil.ink : specialInk(cx, name, operands);
}
