import { Interval, X } from '../../base/index.ts';
import { T } from '../../scheme/index.ts';
import { UNIT_SQUARE, readPng } from '../bitmap.ts';
import { WHITE } from '../color.ts';
import { markupCommand } from '../markup/command.ts';
import type { MarkupStyle } from '../markup/style.ts';
import { drawPostScript } from '../postscript/program.ts';
import { boxStencil } from '../shapes.ts';
import { Stencil } from '../stencil.ts';

function epsStencil(style: MarkupStyle, name: string, file: Uint8Array): Stencil {
  // Each byte is one character, as a program may hold binary data.
  const program = Array.from(file, (byte) => String.fromCharCode(byte)).join('');
  const corners = /^%%BoundingBox:((?:[\t ]+-?[\d.]+){4})/mu.exec(program);
  const [left, bottom, right, top] = corners?.[1].trim().split(/\s+/u).map(Number) ?? [];
  if (!(right > left && top > bottom)) {
    style.warn(`cannot find the bounding box of \`${name}'`);
    return Stencil.EMPTY;
  }
  return drawPostScript(style.cx, program, 1, style.layout)
    .withExtents(new Interval(left, right), new Interval(bottom, top))
    .moved(-left, -bottom);
}

function pngStencil(style: MarkupStyle, name: string, file: Uint8Array): Stencil {
  const bitmap = readPng(file);
  if (typeof bitmap === 'string') {
    style.warn(`cannot read the image \`${name}': ${bitmap}`);
    return Stencil.EMPTY;
  }
  return new Stencil(
    { kind: 'image', bitmap: { ...bitmap, ground: style.color('background-color') } },
    UNIT_SQUARE.x,
    UNIT_SQUARE.y,
  ).scaled(bitmap.width, bitmap.height);
}

export const image = markupCommand(
  'image',
  'A PNG or EPS picture on the `background-color`, scaled to a size along one axis.',
  [T.number, T.number, T.string],
  (style, axis, size, name) => {
    const bytes = style.readFile(name);
    const picture = (/\.png$/iu.test(name) ? pngStencil : epsStencil)(style, name, bytes);
    if (picture.isEmpty) return picture;
    const { x, y } = picture;
    const color =
      style.flag('background-color', true) && (style.color('background-color') ?? WHITE);
    const factor = size / (axis === X ? x : y).length;
    return (color ? boxStencil(x, y).colored(color).plus(picture) : picture).scaled(factor, factor);
  },
);

export const epsfile = markupCommand(
  'epsfile',
  'The same as image, with no background.',
  [T.number, T.number, T.string],
  (style, axis, size, name) =>
    image.draw(style.with({ 'background-color': false }), axis, size, name),
);
