import { once } from '../../base/index.ts';

/** The right-to-left mark counts as such a letter, and the left-to-right mark as any other. */
const LETTER =
  '[\\u200f\\u0590-\\u065f\\u066a-\\u06ef\\u06fa-\\u08ff\\ufb1d-\\ufdff\\ufe70-\\ufefc]';
const RIGHT_TO_LEFT = new RegExp(LETTER, 'u');
const STRONG = /[\p{L}\u200e\u200f]/u;
/** Text that is forced one way, up to the character that ends the override. */
const OVERRIDE = /([\u202d\u202e][^\u202c]*)/u;
const FORCED_RIGHT_TO_LEFT = '\u202e';
/** From one right-to-left letter to the last that no left-to-right letter parts from it. */
const RIGHT_TO_LEFT_RUN = `${LETTER}(?:[^\\p{L}\\u200e]*?${LETTER})*`;
const BRACKETS = '()[]{}<>«»';
/** The blocks that list each Arabic letter alone, final, and perhaps initial and medial. */
const FORM_BLOCKS = [
  [0xfb50, 0xfbb1],
  [0xfbfc, 0xfbff],
  [0xfe80, 0xfefc],
];
const TATWEEL = '\u0640';

/** The forms of each letter, and of each ligature of lam and alef. */
const arabicForms = once(() => {
  const forms = new Map<string, string[]>([[TATWEEL, Array.from({ length: 4 }, () => TATWEEL)]]);
  for (const [first, last] of FORM_BLOCKS) {
    for (let code = first; code <= last; code++) {
      const form = String.fromCharCode(code);
      const letters = form.normalize('NFKC');
      forms.set(letters, [...(forms.get(letters) ?? []), form]);
    }
  }
  return forms;
});

/** Gives each Arabic letter the form that joins it to its neighbours. */
function joined(text: string): string {
  const units = [...text.matchAll(/(\u0644[\u0622\u0623\u0625\u0627]|[^])(\p{M}*)/gu)];
  const formsAt = (i: number): string[] => arabicForms().get(units[i]?.[1]) ?? [];
  const joins = (i: number): boolean => formsAt(i).length === 4 && formsAt(i + 1).length > 1;
  return units
    .map(
      ([, letter, marks], i) =>
        (formsAt(i)[Number(joins(i - 1)) + 2 * Number(joins(i))] ?? letter) + marks,
    )
    .join('');
}

function mirrored(piece: string): string {
  const at = piece.length === 1 ? BRACKETS.indexOf(piece) : -1;
  return at < 0 ? piece : BRACKETS[at ^ 1];
}

/** Reverses text, but not the numbers and the left-to-right words in it. */
function reversed(text: string): string {
  const forward = `(?:(?!${LETTER})[\\p{L}\\p{N}\\u200e])\\p{M}*`;
  const pieces = text.match(new RegExp(`${forward}(?:[ .,:;!?'-]*${forward})*|[^]`, 'gu')) ?? [];
  return pieces.map(mirrored).reverse().join('');
}

function overridden(text: string): string {
  if (!text.startsWith(FORCED_RIGHT_TO_LEFT)) return text;
  return [...joined(text)].map(mirrored).reverse().join('');
}

/**
 * A string's characters as they stand from left to right. Its first letter decides its direction.
 * Unicode's marks and overrides are followed, but not its embeddings and isolates.
 */
export function inVisualOrder(text: string): string {
  if (!RIGHT_TO_LEFT.test(text) && !OVERRIDE.test(text)) return text;
  const isBackward = RIGHT_TO_LEFT.test(STRONG.exec(text)?.[0] ?? '');
  const parts = text.split(OVERRIDE).map((part, i) => {
    if (i % 2 === 1) return overridden(part);
    if (isBackward) return reversed(joined(part));
    return joined(part).replace(new RegExp(RIGHT_TO_LEFT_RUN, 'gu'), reversed);
  });
  return (isBackward ? parts.reverse() : parts).join('');
}
