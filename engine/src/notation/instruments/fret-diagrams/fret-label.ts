import { byDialect } from '../../../base/index.ts';
import type { Stencil } from '../../../drawing/index.ts';
import { callNamed } from '../../../music/index.ts';
import { T, as, romanNumeral } from '../../../scheme/index.ts';
import { PROPORTIONS, USUAL_LABELS } from './figures.ts';
import type { Neck } from './neck.ts';

const usualLabel = byDialect<(typeof USUAL_LABELS)[keyof typeof USUAL_LABELS]>(USUAL_LABELS);

function fretName(neck: Neck): string {
  const usual = usualLabel(neck.style.cx);
  const type = neck.word('number-type') ?? usual.type;
  if (type === 'arabic') return `${neck.firstFret}`;
  if (type === 'custom') {
    const pattern = neck.detail('fret-label-custom-format', T.string) ?? usual.format;
    return as(T.string, callNamed(neck.style.cx, 'format', [false, pattern, neck.firstFret])) ?? '';
  }
  const numeral = romanNumeral(neck.firstFret).toUpperCase();
  const spelt = type.includes('-ij-') ? numeral.replace(/I$/u, 'J') : numeral;
  return type.endsWith('upper') ? spelt : spelt.toLowerCase();
}

/** The name of the first fret, beside it and clear of the outer string. */
export function fretLabel(neck: Neck): Stencil {
  const label = neck.label(fretName(neck), neck.number('fret-label-font-mag'));
  const gap = PROPORTIONS.labelDistance + neck.number('fret-label-horizontal-offset');
  const offset =
    neck.detail('fret-label-vertical-offset', T.number) ?? usualLabel(neck.style.cx).offset;
  const distance = neck.size * gap + Math.max(0, label.y.hi);
  const across = neck.number('label-dir') > 0 ? neck.across(1) + distance : -distance;
  return neck.place(label, neck.along(1 + offset), across);
}
