import { type Compilation, RIGHT, X, Y } from '../base/index.ts';
import { magnification } from '../fonts/index.ts';
import { Stencil, boxed, circled, stencilType } from '../drawing/index.ts';
import {
  GROB_KEY_REGISTRY,
  type Grob,
  type GrobInterface,
  O,
  P,
  Transformer,
  UnpurePure,
  admitGrobData,
  encodeGrobData,
  grobType,
  showGrobsToFile,
  tweakGrob,
} from '../interpret/index.ts';
import { grobMarkup, printText, styledLine } from '../layout/index.ts';
import { markupType } from '../music/index.ts';
import {
  type Definition,
  NIL,
  Primitive,
  Procedure,
  type Scm,
  T,
  UNSPECIFIED,
  add,
  as,
  isNumber,
  optional,
  primitive,
  variadic,
} from '../scheme/index.ts';
import { grobProperty, pureCall, unpureCall } from './grob-properties.ts';
import { getProperty } from './music-properties.ts';
import { AXIS } from './types.ts';

/** Of the frame that shows a grob's extent, in staff spaces. */
const BOX_THICKNESS = 0.01;
/** Enough to clear a clef, in staff spaces. */
const LINE_START_SHIFT = 3.5;

function ofGrob(name: string, compute: (grob: Grob, cx: Compilation) => Scm): Primitive {
  return primitive(name, [grobType], T.any, (cx, grob) => compute(grob, cx));
}

/** Data whose final value and whose estimate both come from `combine`, given the way to read data. */
function derived(name: string, combine: (grob: Grob, read: (data: Scm) => Scm) => Scm): UnpurePure {
  return new UnpurePure(
    ofGrob(name, (grob, cx) => combine(grob, (data) => unpureCall(cx, data, [grob]))),
    variadic(name, [grobType], T.any, T.any, (cx, range, grob) =>
      combine(grob, (data) => pureCall(cx, data, [grob, ...range])),
    ),
  );
}

function grobTransformer(cx: Compilation, name: string, transform: Procedure): Scm {
  const key = cx.use(GROB_KEY_REGISTRY).declare(name);
  showGrobsToFile(cx);
  return new Transformer('grob-transformer', key, (grob, beneath) => {
    const value = transform.apply(cx, [grob, encodeGrobData(key, beneath())]);
    return value === UNSPECIFIED ? undefined : (key.admit(cx, value, grob.origin) ?? undefined);
  });
}

/** `outer` takes the grob and the value of `data`; its pure part takes the two columns between. */
function composed(outer: Scm, data: Scm): UnpurePure {
  return new UnpurePure(
    ofGrob('composed', (grob, cx) => unpureCall(cx, outer, [grob, unpureCall(cx, data, [grob])])),
    variadic('composed', [], T.any, T.any, (cx, args) => {
      const inner = pureCall(cx, data, args);
      if (outer instanceof UnpurePure) return pureCall(cx, outer, [...args, inner]);
      return inner !== false && unpureCall(cx, outer, [args[0], inner]);
    }),
  );
}

function chainCallback(cx: Compilation, grob: Grob, outer: Scm, name: string): void {
  const key = cx.use(GROB_KEY_REGISTRY).declare(name);
  grob.set(key, admitGrobData(cx, key, composed(outer, encodeGrobData(key, grob.data(key)))));
}

function offsetFunction(
  cx: Compilation,
  offset: Scm,
  data: Scm,
  plus: Procedure | undefined,
): UnpurePure {
  return derived('grob::offset-function', (_grob, read) => {
    const terms = [read(offset), read(data)].filter((term) => term !== NIL && term !== false);
    return plus ? plus.apply(cx, terms) : terms.filter(isNumber).reduce(add, 0);
  });
}

function enclosure(
  name: string,
  enclose: (stencil: Stencil, thickness: number, padding: number) => Stencil,
): Definition {
  return primitive(
    name,
    [T.number, T.number, optional(T.procedure, printText)],
    T.procedure,
    (_cx, thickness, padding, print) =>
      ofGrob(name, (grob, cx) => {
        const stencil = as(stencilType, print.apply(cx, [grob]));
        return stencil ? enclose(stencil, thickness, padding) : NIL;
      }),
  );
}

export const GROB_CALLBACK_BINDINGS: readonly Definition[] = [
  primitive('grob-transformer', [T.symbol, T.procedure], T.any, grobTransformer),
  primitive('grob::compose-function', [T.any, T.any], T.any, (_cx, outer, data) =>
    composed(outer, data),
  ),
  primitive('grob::offset-function', [T.any, T.any, optional(T.procedure)], T.any, offsetFunction),
  primitive('ly:grob-chain-callback', [grobType, T.any, T.symbol], T.void, chainCallback),
  primitive('grob::relay-other-property', [T.symbol], T.procedure, (_cx, name) =>
    ofGrob(name, (grob) => grobProperty(grob, name)),
  ),
  primitive(
    'grob::inherit-parent-property',
    [AXIS, T.symbol, optional(T.any, NIL)],
    T.procedure,
    (_cx, axis, name, fallback) =>
      ofGrob(name, (grob) => {
        const parent = grob.parent(axis);
        return parent ? grobProperty(parent, name) : fallback;
      }),
  ),
  primitive('grob-interpret-markup', [grobType, markupType], stencilType, (_cx, grob, markup) =>
    grobMarkup(grob, markup),
  ),
  primitive('grob::calc-property-by-copy', [T.symbol], T.procedure, (_cx, name) =>
    ofGrob(name, ({ event }) => (event && getProperty(event, name)) ?? NIL),
  ),
  primitive('scale-by-font-size', [T.number], T.any, (_cx, size) => {
    const scale = (grob: Grob): Scm => size * magnification(grob.number(P.fontSize));
    return new UnpurePure(ofGrob('scale-by-font-size', scale));
  }),
  primitive('sticky-grob-interface::inherit-property', [T.symbol], T.procedure, (_cx, name) =>
    ofGrob(name, (grob) => {
      const host = grob.get(O.stickyHost);
      return host ? grobProperty(host, name) : NIL;
    }),
  ),
  ofGrob('shift-right-at-line-begin', (grob) => {
    if (grob.breakStatus === RIGHT) grob.translate(X, LINE_START_SHIFT);
    return UNSPECIFIED;
  }),
  primitive(
    'set-output-property',
    [T.symbol, T.symbol, T.any],
    T.procedure,
    (_cx, type, name, value) =>
      variadic(name, [grobType], T.any, T.void, (_inner, _contexts, grob) => {
        if (grob.name === type) tweakGrob(grob, [name], value);
      }),
  ),
  primitive('make-connected-line', [T.points, grobType], stencilType, (_cx, points, grob) =>
    points
      .slice(1)
      .reduce((line, to, i) => line.plus(styledLine(grob, points[i], to)), Stencil.EMPTY),
  ),
  primitive('make-type-checker', [T.symbol], T.procedure, (_cx, name) =>
    ofGrob(name, (grob) => grob.has(name as GrobInterface)),
  ),
  primitive(
    'outputproperty-compatibility',
    [T.procedure, T.symbol, T.any],
    T.procedure,
    (_cx, test, name, value) =>
      variadic(name, [grobType], T.any, T.void, (cx, _contexts, grob) => {
        if (test.apply(cx, [grob]) !== false) tweakGrob(grob, [name], value);
      }),
  ),
  enclosure('make-stencil-boxer', boxed),
  enclosure('make-stencil-circler', circled),
  ofGrob('box-grob-stencil', (grob) => {
    const room = new Stencil(undefined, grob.extent(grob, X), grob.extent(grob, Y));
    return boxed(room, BOX_THICKNESS, 0);
  }),
];
