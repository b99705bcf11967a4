import type { Color } from '../ink.ts';
import { Text, Unsupported, type Value, keyOf } from './objects.ts';

/** From a grey, three lights, or four inks, by the plain formula, with no colour profile. */
export function colorOf(parts: readonly number[]): Color {
  const light = (i: number): number =>
    parts.length === 4 ? 1 - Math.min(1, parts[i] + parts[3]) : (parts[i] ?? parts[0]);
  return [light(0), light(1), light(2), 1];
}

export function greyOf([red, green, blue]: Color): number {
  return 0.3 * red + 0.59 * green + 0.11 * blue;
}

export function fromHue([hue, saturation, brightness]: readonly number[]): Color {
  return colorOf(
    [5, 3, 1].map((offset) => {
      const sixth = (offset + 6 * hue) % 6;
      return brightness * (1 - saturation * Math.max(0, Math.min(sixth, 4 - sixth, 1)));
    }),
  );
}

export interface ColorSpace {
  readonly components: number;
  colorOf(parts: readonly number[]): Color;
}

const COMPONENTS: Readonly<Record<string, number>> = { DeviceGray: 1, DeviceRGB: 3, DeviceCMYK: 4 };

export function colorSpace(space: Value = '/DeviceGray'): ColorSpace {
  const [family = null, base, , table] = [space].flat();
  const name = keyOf(family);
  if (Object.hasOwn(COMPONENTS, name)) return { components: COMPONENTS[name], colorOf };
  if (name !== 'Indexed' || !(table instanceof Text))
    throw new Unsupported(`the PostScript colour space \`${name}'`);
  const size = COMPONENTS[keyOf([base].flat()[0])] ?? 1;
  return {
    components: 1,
    colorOf: ([index]) =>
      colorOf(
        Array.from(table.codes.subarray(index * size, (index + 1) * size), (code) => code / 255),
      ),
  };
}
