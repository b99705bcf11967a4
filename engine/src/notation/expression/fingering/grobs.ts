import { type Stencil, markup } from '../../../drawing/index.ts';
import {
  type Callback,
  type Grob,
  type GrobDefaults,
  type GrobInterface,
  type GrobType,
  O,
  defineGrob,
  pureCallback,
} from '../../../interpret/index.ts';
import { grobMarkup, heightFromStencil, printText, sideCrossStaff } from '../../../layout/index.ts';
import { M, type Markup } from '../../../music/index.ts';
import { type Definition, T, as, list } from '../../../scheme/index.ts';
import { attachToHead, scriptCrossStaff, scriptDirection } from '../scripts/index.ts';
import { P } from './words.ts';

const ROMAN_UNITS = ['', 'I', 'II', 'III', 'IV', 'V', 'VI', 'VII', 'VIII', 'IX'];

const INTERFACES: readonly GrobInterface[] = [
  'font-interface',
  'outside-staff-interface',
  'self-alignment-interface',
  'side-position-interface',
  'text-interface',
  'text-script-interface',
];

/** Fingers may stand beside a lone stem, but not between the stems of a beam. */
const onlyIfBeamed = pureCallback('only-if-beamed', P.addStemSupport, (finger) =>
  finger.list(O.sideSupportElements).some((support) => support.get(O.beam) !== undefined),
);

const crossStaff = pureCallback(
  'script-or-side-position-cross-staff',
  P.crossStaff,
  (finger) => scriptCrossStaff.compute(finger) || sideCrossStaff.compute(finger),
);

function sharedDefaults(): GrobDefaults {
  return {
    addStemSupport: onlyIfBeamed,
    padding: 0.5,
    parentAlignmentX: 0,
    scriptPriority: 100,
    selfAlignmentX: 0,
    selfAlignmentY: 0,
    staffPadding: 0.5,
    stencil: printText,
    YExtent: heightFromStencil,
  };
}

export const FINGERING: GrobType = defineGrob({
  name: 'Fingering',
  description: 'The number of a finger.',
  kind: 'item',
  interfaces: [...INTERFACES, 'finger-interface'],
  defaults: () => ({
    ...sharedDefaults(),
    avoidSlur: 'around',
    crossStaff,
    direction: scriptDirection,
    fontEncoding: 'fetaText',
    fontFeatures: list('cv47', 'ss01'),
    fontSize: -5,
    parentAlignmentY: 0,
    positioningDone: attachToHead,
    slurPadding: 0.2,
    text: pureCallback(
      'fingering::calc-text',
      P.text,
      ({ event }) => event?.get(M.text) ?? event?.get(M.digit)?.toString(),
    ),
  }),
  dialects: { '2.26': () => ({ XPadding: 0.3 }) },
});

function stringName(grob: Grob): Markup {
  const number = grob.event?.get(M.stringNumber) ?? 0;
  const type = grob.get(P.numberType);
  if (!type?.startsWith('roman') || number < 1) return String(number);
  const roman = 'X'.repeat(Math.floor(number / 10)) + ROMAN_UNITS[number % 10];
  return type.endsWith('upper') ? roman : roman.toLowerCase();
}

const printCircledText: Callback<Stencil> = pureCallback(
  'print-circled-text-callback',
  P.stencil,
  (grob) => grobMarkup(grob, markup.circle.of(grob.get(P.text) ?? '')),
);

export const STRING_NUMBER: GrobType = defineGrob({
  name: 'StringNumber',
  description: 'The number of a string, in a circle.',
  kind: 'item',
  interfaces: [...INTERFACES, 'number-interface', 'string-number-interface'],
  defaults: () => ({
    ...sharedDefaults(),
    avoidSlur: 'around',
    crossStaff,
    fontEncoding: 'fetaText',
    fontFeatures: list('cv47'),
    fontSize: -5,
    numberType: 'arabic',
    stencil: printCircledText,
    text: pureCallback('string-number::calc-text', P.text, stringName),
  }),
  dialects: { '2.26': () => ({ scriptPriority: 150 }) },
});

function strokeName(grob: Grob): Markup | undefined {
  const names = grob.get(P.digitNames) ?? [];
  const index =
    Math.min(
      names.length,
      Math.max(1, grob.event?.get(M.strokeFingerDigit) ?? grob.event?.get(M.digit) ?? 1),
    ) - 1;
  return (
    grob.event?.get(M.strokeFingerText) ?? grob.event?.get(M.text) ?? as(T.string, names[index])
  );
}

export const STROKE_FINGER: GrobType = defineGrob({
  name: 'StrokeFinger',
  description: 'The letter of a finger of the plucking hand.',
  kind: 'item',
  interfaces: [...INTERFACES, 'stroke-finger-interface'],
  defaults: () => ({
    ...sharedDefaults(),
    digitNames: ['p', 'i', 'm', 'a', 'x'],
    fontShape: 'italic',
    fontSize: -4,
    text: pureCallback('stroke-finger::calc-text', P.text, strokeName),
  }),
  dialects: { '2.26': () => ({ avoidSlur: 'around', scriptPriority: 125, slurPadding: 0.3 }) },
});

/** Those whose names have no colon, by which the others are known for callbacks. */
export const FINGERING_CALLBACKS: readonly Definition[] = [
  onlyIfBeamed,
  crossStaff,
  printCircledText,
];
