import { Rational } from '../base/index.ts';
import { Pitch } from '../music/index.ts';

/** Nine columns of spellings, by quarter tones from a double flat up; `/` parts synonyms. */
type Row = string;

interface Language {
  readonly steps: string;
  /** The endings for all steps; `=` is the natural's lack of one. */
  readonly endings: Row;
  /** Whole names, for the steps that are not spelt by rule. */
  readonly irregular?: Readonly<Record<string, Row>>;
  /** Further endings, with their alteration in quarter tones. */
  readonly remote?: Readonly<Record<string, number>>;
}

const LETTERS = 'c d e f g a b';
const GERMAN_LETTERS = 'c d e f g a h';
const SYLLABLES = 'do re mi fa sol la si';
const DUTCH_ENDINGS = 'eses eseh es eh = ih is isih isis';

const catalan: Language = { steps: SYLLABLES, endings: 'bb tqb b qb = qd/qs d/s tqd/tqs dd/ss' };
const spanish: Language = { steps: SYLLABLES, endings: 'bb tcb b cb = cs s tcs ss/x' };
const portuguese: Language = { steps: SYLLABLES, endings: 'bb btqt b bqt = sqt s stqt ss' };

const LANGUAGES: Readonly<Record<string, Language>> = {
  nederlands: {
    steps: LETTERS,
    endings: DUTCH_ENDINGS,
    irregular: {
      e: 'eeses/eses eeseh ees/es eeh e eih eis eisih eisis',
      a: 'aeses/ases aeseh aes/as aeh a aih ais aisih aisis',
    },
  },
  català: catalan,
  deutsch: {
    steps: GERMAN_LETTERS,
    endings: DUTCH_ENDINGS,
    irregular: {
      e: 'eses eseh es eeh/eh e eih eis eisih eisis',
      a: 'asas/ases asah/aseh as aeh/ah a aih ais aisih aisis',
      h: 'heses heseh b heh h hih his hisih hisis',
    },
  },
  english: {
    steps: LETTERS,
    endings: 'ff/-flatflat tqf f/-flat qf =/-natural qs s/-sharp tqs ss/x/-sharpsharp',
  },
  español: spanish,
  français: { steps: 'do ré/re mi fa sol la si', endings: 'bb bsb b sb = sd d dsd dd/x' },
  italiano: { steps: SYLLABLES, endings: 'bb bsb b sb = sd d dsd dd' },
  norsk: {
    steps: GERMAN_LETTERS,
    endings: 'essess/eses esseh/eseh ess/es eh = ih iss/is issih/isih ississ/isis',
    irregular: {
      e: 'eessess/eeses/essess/eses eesseh/eeseh eess/ees/ess/es eeh e eih eiss/eis eissih/eisih eississ/eisis',
      a: 'assess/ases/aessess/aeses aesseh/aeseh ass/as/aess/aes aeh a aih aiss/ais aissih/aisih aississ/aisis',
      h: 'bess/bes beh b heh h hih hiss/his hissih/hisih hississ/hisis',
    },
  },
  português: portuguese,
  suomi: {
    steps: GERMAN_LETTERS,
    endings: DUTCH_ENDINGS,
    irregular: {
      e: 'eses eseh es eeh e eih eis eisih eisis',
      a: 'asas/ases asah/aseh as aeh a aih ais aisih aisis',
      h: 'heses/bb/bes heseh b heh h hih his hisih hisis',
    },
  },
  svenska: {
    steps: GERMAN_LETTERS,
    endings: 'essess esseh ess eh = ih iss issih ississ',
    irregular: {
      e: 'essess esseh ess eeh e eih eiss eissih eississ',
      a: 'assess asseh ass aeh a aih aiss aissih aississ',
      h: 'hessess hesseh b heh h hih hiss hissih hississ',
    },
  },
  vlaams: { steps: SYLLABLES, endings: 'bb bhb b hb = hk k khk kk' },
  arabic: {
    steps: LETTERS,
    endings: '- tqb b db = dd d tqd -',
    remote: { fhb: -10, fhd: 10, shb: -14, shd: 14 },
  },
  catalan,
  espanol: spanish,
  portugues: portuguese,
};

export const DEFAULT_LANGUAGE = 'nederlands';

export function languageNames(): string[] {
  return Object.keys(LANGUAGES);
}

function spellings(row: Row): [spelling: string, quarterTones: number][] {
  return row.split(' ').flatMap((cell, column) => {
    const synonyms = cell === '-' ? [] : cell.split('/');
    return synonyms.map((each): [string, number] => [each === '=' ? '' : each, column - 4]);
  });
}

/** The pitch that each name stands for, in the octave below middle C. */
export function noteNamesOf(name: string): Map<string, Pitch> | undefined {
  if (!Object.hasOwn(LANGUAGES, name)) return undefined;
  const { steps, endings, irregular = {}, remote = {} } = LANGUAGES[name];
  const regular = [...spellings(endings), ...Object.entries(remote)];
  const names = new Map<string, Pitch>();
  steps.split(' ').forEach((stems, step) => {
    for (const stem of stems.split('/')) {
      const isIrregular = stem in irregular;
      for (const [spelling, quarterTones] of isIrregular ? spellings(irregular[stem]) : regular) {
        const pitch = new Pitch(-1, step, Rational.of(quarterTones, 4));
        names.set(isIrregular ? spelling : stem + spelling, pitch);
      }
    }
  });
  return names;
}
