import type { Compilation } from '../../base/index.ts';
import { outputDefinitionType } from '../../music/index.ts';
import {
  type Definition,
  type Module,
  Pair,
  SchemeError,
  T,
  as,
  define,
  list,
  listFrom,
  machineOf,
  moduleType,
  optional,
  primitive,
  sym,
} from '../../scheme/index.ts';
import { setPaperSize } from './set-size.ts';
import { paperSizes } from './sizes.ts';
import { applyStaffSize } from './staff-size.ts';
import { UNITS } from './units.ts';

function isOutputScope(module: Module): boolean {
  return module.lookup('output-def-kind') !== undefined;
}

/** Replaces the default paper by a changed copy; books that are under way keep the old one. */
function changeDefaultPaper(
  cx: Compilation,
  caller: string,
  change: (paper: Module) => void,
): void {
  const { module } = machineOf(cx);
  if (isOutputScope(module)) {
    cx.diagnostics.warning(`${caller}: not in toplevel scope`, cx.location);
  }
  const paper = as(outputDefinitionType, module.lookup('$defaultpaper'))?.clone();
  if (!paper) return;
  change(paper.scope);
  module.define('$defaultpaper', paper);
}

function checkedSize(points: number): number {
  if (points > 0 && points < Infinity) return points;
  throw new SchemeError('out-of-range', `a staff size must be a positive number, not ${points}`);
}

const sizeAndOrientation = [T.any, optional(T.symbol)] as const;

export const PAPER_DEFINITIONS: readonly Definition[] = [
  define('paper-alist', () =>
    listFrom(
      Array.from(paperSizes(), ([name, size]) => {
        const lengths = size.map((length) => list(sym('*'), length, sym('mm')));
        return new Pair(name, list(sym('cons'), ...lengths));
      }),
    ),
  ),
  primitive('set-paper-size', [...sizeAndOrientation], T.void, (cx, name, orientation) => {
    const { module } = machineOf(cx);
    if (as(T.symbol, module.lookup('output-def-kind')) === 'paper') {
      setPaperSize(cx, module, module, name, orientation === 'landscape');
    } else {
      cx.diagnostics.warning('Must use #(set-paper-size .. ) within \\paper { ... }', cx.location);
    }
  }),
  primitive('set-default-paper-size', [...sizeAndOrientation], T.void, (cx, name, orientation) =>
    changeDefaultPaper(cx, 'set-default-paper-size', (paper) =>
      setPaperSize(cx, paper, machineOf(cx).module, name, orientation === 'landscape'),
    ),
  ),
  primitive('set-global-staff-size', [T.number], T.void, (cx, points) =>
    changeDefaultPaper(cx, 'set-global-staff-size', (paper) =>
      applyStaffSize(paper, checkedSize(points)),
    ),
  ),
  primitive('layout-set-staff-size', [T.number], T.void, (cx, points) =>
    applyStaffSize(machineOf(cx).module, checkedSize(points)),
  ),
  primitive(
    'layout-set-absolute-staff-size-in-module',
    [moduleType, T.number],
    T.void,
    (_cx, module, millimetres) => applyStaffSize(module, checkedSize(millimetres / UNITS.pt)),
  ),
  primitive('layout-set-absolute-staff-size', [T.number], T.void, (cx, millimetres) =>
    applyStaffSize(machineOf(cx).module, checkedSize(millimetres / UNITS.pt)),
  ),
];
