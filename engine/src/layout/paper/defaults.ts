import { type Compilation, byDialect } from '../../base/index.ts';
import { performTextReplacements, textDefaultsVariable } from '../../drawing/index.ts';
import { OutputDefinition } from '../../music/index.ts';
import {
  NIL,
  type Scm,
  T,
  alist,
  as,
  libraryModule,
  list,
  sym,
  symbols,
} from '../../scheme/index.ts';
import { spacingAlist } from '../vertical/flexible-space.ts';
import { applyPaperSize, setPaperSize } from './set-size.ts';
import { A4 } from './sizes.ts';
import { NORMAL_STAFF_SIZE, applyStaffSize } from './staff-size.ts';
import { DIMENSION_VARIABLES, UNITS } from './units.ts';

/** For A4, in millimetres. */
const margins = byDialect({
  '2.24': {
    'top-margin-default': 5,
    'bottom-margin-default': 6,
    'left-margin-default': 10,
    'right-margin-default': 10,
    'inner-margin-default': 10,
    'outer-margin-default': 20,
    'binding-offset-default': 0,
  },
  '2.26': {
    'top-margin-default': 10,
    'bottom-margin-default': 10,
    'left-margin-default': 15,
    'right-margin-default': 15,
    'inner-margin-default': 15,
    'outer-margin-default': 15,
    'binding-offset-default': 5,
  },
});

/** From the top margin to the first markup or staff of a page, in staff spaces. */
const topDistances = byDialect({
  '2.24': { markup: 0, system: 1 },
  '2.26': { markup: 4, system: 6 },
});

const LINES = {
  'indent-default': 15,
  'short-indent-default': 0,
  'check-consistency': true,
  'two-sided': false,
};

const PAGINATION = {
  'ragged-bottom': false,
  'ragged-last-bottom': true,
  'blank-page-penalty': 5,
  'blank-after-score-page-penalty': 2,
  'blank-last-page-penalty': 0,
  'first-page-number': 1,
  'print-page-number': true,
  'print-first-page-number': false,
};

function spacing(cx: Compilation): Record<string, Scm> {
  const top = topDistances(cx);
  return {
    'top-markup-spacing': spacingAlist({ basic: top.markup, minimum: 0, padding: 1 }),
    'top-system-spacing': spacingAlist({ basic: top.system, minimum: 0, padding: 1 }),
    'markup-markup-spacing': spacingAlist({ basic: 1, padding: 0.5 }),
    'markup-system-spacing': spacingAlist({ basic: 5, padding: 0.5, stretch: 30 }),
    'system-system-spacing': spacingAlist({ basic: 12, minimum: 8, padding: 1, stretch: 60 }),
    'score-system-spacing': spacingAlist({ basic: 14, minimum: 8, padding: 1, stretch: 120 }),
    'score-markup-spacing': spacingAlist({ basic: 12, padding: 0.5, stretch: 60 }),
    'last-bottom-spacing': spacingAlist({ basic: 1, minimum: 0, padding: 1, stretch: 30 }),
  };
}

function textDefaults(): Scm {
  return alist({
    'font-encoding': sym('latin1'),
    'baseline-skip': 3,
    'replacement-alist': NIL,
    'string-transformers': list(performTextReplacements),
    'word-space': 0.6,
  });
}

/** The variables that every output definition starts with. `lengths` scale with the staff too. */
export function unitVariables(lengths: readonly string[] = []): Record<string, Scm> {
  return {
    ...UNITS,
    unit: 'mm',
    'dimension-variables': symbols(...DIMENSION_VARIABLES, ...lengths),
  };
}

/** A paper with its size, margins and spacing, and the further variables given. */
export function makePaper(cx: Compilation, more: Readonly<Record<string, Scm>>): OutputDefinition {
  const paper = new OutputDefinition('paper');
  const variables = {
    'output-def-kind': sym('paper'),
    papersizename: 'a4',
    'page-number-type': sym('arabic'),
    'book-title-properties': alist({ 'is-title': true, 'is-book-title': true }),
    'score-title-properties': alist({ 'is-title': true, 'is-book-title': false }),
    'font-defaults': alist({ 'font-family': sym('feta'), 'font-encoding': sym('fetaMusic') }),
    [textDefaultsVariable(cx)]: textDefaults(),
    ...unitVariables(),
    ...margins(cx),
    ...LINES,
    ...PAGINATION,
    ...spacing(cx),
    ...more,
  };
  for (const [name, value] of Object.entries(variables)) paper.set(name, value);
  applyStaffSize(paper.scope, as(T.number, cx.option('staff-size')) ?? NORMAL_STAFF_SIZE);
  applyPaperSize(paper.scope, A4);
  const size = as(T.string, cx.option('paper-size'));
  if (size) setPaperSize(cx, paper.scope, libraryModule(cx), size.replaceAll('"', ''), false);
  return paper;
}
