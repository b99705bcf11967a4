// How `format` writes reals. It rounds the shortest decimal form of a number, halves away from
// zero, so 2.675 gives 2.68 although the nearest binary fraction is a little less.
import { formatNumber } from '../number-syntax.ts';

/** Those of a directive, in order: numbers, and characters as strings. */
export type Parameters = readonly (number | string | undefined)[];

function numberAt(parameters: Parameters, i: number): number | undefined {
  return parameters[i] === undefined ? undefined : Number(parameters[i]);
}

/** The digits of a size, and the power of ten of the first. */
function decimalOf(value: number): [digits: string, power: number] {
  const [mantissa, power] = Math.abs(value).toExponential().split('e');
  return [mantissa.replace('.', ''), Number(power)];
}

/** The size of `value` times a power of ten, with so many places, or with all that it has. */
function positional(value: number, scale: number, places?: number): string {
  const [digits, power] = decimalOf(value);
  const own = value === 0 ? 0 : digits.length - 1 - power - scale;
  const kept = places ?? Math.max(1, own);
  const unit = 10n ** BigInt(Math.abs(own - kept));
  const scaled = own > kept ? (BigInt(digits) + unit / 2n) / unit : BigInt(digits) * unit;
  const text = scaled.toString().padStart(kept + 1, '0');
  return `${text.slice(0, text.length - kept)}.${text.slice(text.length - kept)}`;
}

function signOf(value: number, showsPlus: boolean): string {
  if (value < 0 || Object.is(value, -0)) return '-';
  return showsPlus ? '+' : '';
}

/** Text that is too wide for its field gives way to the overflow character, if there is one. */
function inField(
  text: string,
  width: number | undefined,
  overflow: unknown,
  fill: unknown,
): string {
  if (width === undefined) return text;
  if (text.length > width && overflow !== undefined) return String(overflow).repeat(width);
  return text.padStart(width, String(fill ?? ' '));
}

/** `~width,places,scale,overflow,fillF` */
export function fixedText(value: number, parameters: Parameters, showsPlus: boolean): string {
  const [width, places, scale = 0] = [0, 1, 2].map((i) => numberAt(parameters, i));
  const [, , , overflow, fill] = parameters;
  if (!Number.isFinite(value)) return inField(formatNumber(value), width, overflow, fill);
  const sign = signOf(value, showsPlus);
  let text = sign + positional(value, scale, places);
  if (width !== undefined && places === undefined && text.length > width) {
    const room = width - text.indexOf('.') - 1;
    if (room >= 0) text = sign + positional(value, scale, room);
  } else if (Number(width) <= Number(places) + 1) text = text.replace(/^([-+]?)0\./, '$1.');
  return inField(text, width, overflow, fill);
}

/** `~width,places,exponent digits,digits before the point,overflow,fill,letterE` */
export function exponentText(value: number, parameters: Parameters, showsPlus: boolean): string {
  const [width, places, size = 1, before = 1] = [0, 1, 2, 3].map((i) => numberAt(parameters, i));
  const [, , , , overflow, fill, letter = 'E'] = parameters;
  if (!Number.isFinite(value)) return inField(formatNumber(value), width, overflow, fill);
  const power = value === 0 ? 0 : decimalOf(value)[1] + 1 - before;
  const kept = places === undefined ? undefined : Math.max(0, places - Math.max(0, before - 1));
  const exponent = `${letter}${power < 0 ? '-' : '+'}${String(Math.abs(power)).padStart(size, '0')}`;
  const text = signOf(value, showsPlus) + positional(value, -power, kept) + exponent;
  return inField(text, width, overflow, fill);
}

/** `~G` takes the parameters of `~E`. A fixed form leaves blank the room of an exponent. */
export function generalText(value: number, parameters: Parameters, showsPlus: boolean): string {
  const [width, stated, size = 2] = [0, 1, 2].map((i) => numberAt(parameters, i));
  if (!Number.isFinite(value)) return exponentText(value, parameters, showsPlus);
  const before = value === 0 ? 0 : decimalOf(value)[1] + 1;
  if (before < 0 || before > (stated ?? Infinity))
    return exponentText(value, parameters, showsPlus);
  const room = size + 2;
  const fixed = [width && width - room, stated && stated - before, 0, ...parameters.slice(4)];
  return fixedText(value, fixed, showsPlus) + ' '.repeat(room);
}

/** `~places,digits before the point,width,fill$`; with `signFirst`, the fill follows the sign. */
export function moneyText(
  value: number,
  parameters: Parameters,
  showsPlus: boolean,
  signFirst: boolean,
): string {
  const [places = 2, before = 1, width = 0] = [0, 1, 2].map((i) => numberAt(parameters, i));
  const fill = String(parameters[3] ?? ' ');
  if (!Number.isFinite(value)) return formatNumber(value).padStart(width, fill);
  const sign = signOf(value, showsPlus);
  const digits = positional(value, 0, places)
    .replace(/^0/, '')
    .padStart(before + places + 1, '0');
  return signFirst
    ? sign + digits.padStart(width - sign.length, fill)
    : (sign + digits).padStart(width, fill);
}
