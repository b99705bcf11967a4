import { Interval, interval, point } from '../../../base/index.ts';
import {
  type MarkupStyle,
  Stencil,
  boxStencil,
  lineStencil,
  markupCommand,
  markupDefinitions,
  ovalled,
} from '../../../drawing/index.ts';
import type { Notation } from '../../../interpret/index.ts';
import { T, entry } from '../../../scheme/index.ts';

const POSITIONS: Readonly<Record<string, number>> = { '^': 1, '-': 0, v: -1 };
const PEDAL_COUNT = 7;
const LEFT_FOOT_PEDALS = 3;

function checkLayout(style: MarkupStyle, signs: string): void {
  const pedalsIn = (text: string): number => text.replaceAll(/[^-^v]/g, '').length;
  const dividers = [...signs.matchAll(/\|/g)].map(({ index }) => pedalsIn(signs.slice(0, index)));
  const warn = (problem: string): void => style.warn(`Harp pedal diagram ${problem}`);
  if (pedalsIn(signs) !== PEDAL_COUNT)
    warn(`contains ${pedalsIn(signs)} pedals rather than the usual 7.`);
  if (dividers.length === 0) warn('does not contain a divider (usually after third pedal).');
  else if (dividers.length > 1 || dividers[0] !== LEFT_FOOT_PEDALS) {
    const usual = 'Normally, there is only one divider after the third pedal.';
    warn(`contains dividers at positions (${dividers.join(' ')}).  ${usual}`);
  }
}

function drawDiagram(style: MarkupStyle, signs: string): Stencil {
  checkLayout(style, signs);
  const size = style.number('size', 1.2);
  const stated = (name: string, fallback: number): number =>
    entry(style.lookup('harp-pedal-details'), name, T.number) ?? fallback;
  const detail = (name: string, fallback: number): number => size * stated(name, fallback);
  const [width, height, offset] = [
    detail('box-width', 0.4),
    detail('box-height', 1),
    detail('box-offset', 0.8),
  ];
  const thickness = style.lineThickness(0.5);
  const reach = offset + height / 2;
  const ring = (box: Stencil): Stencil =>
    ovalled(
      box,
      stated('circle-thickness', 0.5) * style.layout.number('line-thickness'),
      detail('circle-x-padding', 0.15),
      detail('circle-y-padding', 0.2),
    );
  const parts: Stencil[] = [];
  let space = detail('space-before-divider', 0.8);
  let x = 0;
  [...signs].forEach((sign, i) => {
    if (sign === '|') {
      x += space;
      space = detail('space-after-divider', 0.8);
      parts.push(lineStencil(point(x, -reach), point(x, reach), thickness));
    } else if (sign in POSITIONS) {
      const box = boxStencil(Interval.ZERO.widened(width / 2), Interval.ZERO.widened(height / 2));
      parts.push(
        (signs[i - 1] === 'o' ? ring(box) : box).moved(
          x + space + width / 2,
          POSITIONS[sign] * offset,
        ),
      );
      x += space + width;
    } else if (sign !== 'o') style.warn(`Unhandled entry in harp-pedal: ${sign}`);
  });
  // Diagrams keep one height whatever their pedals, so that they line up.
  const frame = boxStencil(interval(0, x + space), interval(-reach, reach)).transparent();
  return Stencil.combine([
    lineStencil(point(0, 0), point(x + space, 0), thickness),
    frame,
    ...parts,
  ]);
}

const harpPedal = markupCommand(
  'harp-pedal',
  'A diagram of harp pedals: `^` is up, `-` neutral, `v` down, `|` the divider; `o` rings the next.',
  [T.string],
  drawDiagram,
);

export const HARP_PEDALS: Notation = {
  name: 'harp-pedals',
  definitions: markupDefinitions([harpPedal]),
};
