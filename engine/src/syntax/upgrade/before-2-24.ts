import { CONTEXT, STRING, VALUE, pattern } from './patterns.ts';
import { type Rule, byHand, rename, rewrite, rule } from './rule.ts';
import {
  PARSER_ARGUMENTS,
  dollarsInScheme,
  exportCalls,
  parserParameters,
} from './scheme-rules.ts';

/** Bar lines with new names, as pairs `old>new` between spaces. */
function bars(version: string, pairs: string): Rule {
  const names = new Map(pairs.split(' ').map((pair) => pair.split('>') as [string, string]));
  const before = String.raw`\\bar|whichBar\s*=|(?:[bB]ar|Repeat|[sS]egno)Type\s*=`;
  return rewrite(
    version,
    `bar lines: ${pairs.replaceAll('>', ' -> ')}`,
    pattern`((?:${before})\s*#?)"([^"]*)"`,
    (start, bar) => (names.has(bar) ? `${start}"${names.get(bar)}"` : undefined),
  );
}

/** `#'a #'(b c)` as `.a.b.c` */
function dotted(symbols: string): string {
  return (symbols.match(/[A-Za-z][\w-]*/g) ?? []).map((name) => `.${name}`).join('');
}

const SYMBOL = String.raw`\s*#'(?:[A-Za-z][\w-]*|\([A-Za-z][\w\s-]*\))`;
const GROB = String.raw`"?(\w+)"?(?:\s*\.\s*"?(\w+)"?)?`;

function grobPath(first: string, second: string, symbols: string): string {
  return `${first}${second && `.${second}`}${dotted(symbols)}`;
}

const PAGE_CONDITIONS: Readonly<Record<string, string>> = {
  'first-page': '\\if \\on-first-page',
  'last-page': '\\if \\on-last-page',
  'not-first-page': '\\unless \\on-first-page',
  'not-last-page': '\\unless \\on-last-page',
  'part-first-page': '\\if \\on-first-page-of-part',
  'part-last-page': '\\if \\on-last-page-of-part',
  'not-part-first-page': '\\unless \\on-first-page-of-part',
  'not-single-page': '\\unless \\single-page',
  'print-page-number-check-first': '\\if \\should-print-page-number',
  'create-page-number-stencil': '\\if \\should-print-page-number',
  'print-all-headers': '\\if \\should-print-all-headers',
};

function rulesOf215(): Rule[] {
  return [
    rewrite(
      '2.15.10',
      'flags are grobs of their own',
      /\bStem(\s*#')(flag-style|stroke-style)\b/g,
      (space, name) => `Flag${space}${name.replace('flag-', '')}`,
    ),
    rename('2.15.17', '\\markuplines>\\markuplist'),
    rule('2.15.18', 'no $ in Scheme within #{ #}', dollarsInScheme),
    rule('2.15.18', 'ly:export -> $', exportCalls),
    rewrite(
      '2.15.19',
      'set-time-signature -> \\time',
      /[#$]\(set-time-signature\s+(\d+)\s+(\d+)\s*(?:'\(([\d\s]+)\))?\s*\)/g,
      (count, unit, beats) => `\\time ${beats && `#'(${beats}) `}${count}/${unit}`,
    ),
    rewrite(
      '2.15.20',
      'set-accidental-style -> \\accidentalStyle',
      /[#$]\(set-accidental-style\s+'([\w-]+)\s*(?:'(\w+)\s*)?\)/g,
      (style, context) => `\\accidentalStyle ${context && `#'${context} `}"${style}"`,
    ),
    rewrite(
      '2.15.42',
      'stringTunings belongs to the staff',
      /(\\set\s+)(stringTunings)\b/g,
      '$1Staff.$2',
    ),
  ];
}

function rulesOf217(): Rule[] {
  return [
    rename(
      '2.17.0',
      'blank-page-force>blank-page-penalty, blank-last-page-force>blank-last-page-penalty, blank-after-score-page-force>blank-after-score-page-penalty',
    ),
    rewrite(
      '2.17.4',
      '\\shape Grob offsets -> \\shape offsets Grob',
      pattern`\\shape\s+#?"?([A-Z]\w+)"?\s+(${VALUE})`,
      '\\shape $2 $1',
    ),
    bars(
      '2.17.5',
      '|:>.|: ||:>.|:-|| :|>:|. :|:>:..: .|.>.. dashed>! empty>- :>; |s>|-s kievan>k |S>S-| S|>S-S :|S>:|.S :|S.>:|.S-S S|:>S.|:-S .S|:>S.|: :|S|:>:|.S.|: :|S.|:>:|.S.|:-S',
    ),
    rewrite(
      '2.17.6',
      '\\accidentalStyle takes a path',
      /\\accidentalStyle\s+(?:#'(\w+)\s+)?#?"([\w-]+)"/g,
      (context, style) => `\\accidentalStyle ${context && `${context}.`}${style}`,
    ),
    rewrite(
      '2.17.6',
      '\\alterBroken takes its grob last',
      pattern`\\alterBroken\s+#?"?([A-Z][\w.]+)"?\s+(#'[\w-]+)\s+(${VALUE})`,
      '\\alterBroken $2 $3 $1',
    ),
    rewrite(
      '2.17.6',
      '\\footnote takes its grob last',
      pattern`(\\footnote\s+(?:#?${STRING}\s+)?#'\([^()]*\))\s+#'([A-Z]\w+)\s+(#?${STRING})`,
      '$1 $3 $2',
    ),
    rewrite(
      '2.17.6',
      '\\overrideProperty takes a path',
      pattern`\\overrideProperty\s+#?"?([\w.]+)"?(\s*#'[\w-]+)`,
      (grob, symbols) => `\\overrideProperty ${grob}${dotted(symbols)}`,
    ),
    rewrite(
      '2.17.6',
      "\\override Grob #'property -> Grob.property",
      pattern`(\\override\s+)${GROB}((?:${SYMBOL})+)(?=\s*=)`,
      (start, first, second, symbols) => start + grobPath(first, second, symbols),
    ),
    rewrite(
      '2.17.6',
      "\\revert Grob #'property -> Grob.property",
      pattern`(\\revert\s+)${GROB}((?:${SYMBOL})+)`,
      (start, first, second, symbols) => start + grobPath(first, second, symbols),
    ),
    rewrite(
      '2.17.6',
      "\\tweak Grob #'property -> Grob.property",
      /(\\tweak\s+)#?"?([A-Z]\w+)"?\s+#'([\w-]+)/g,
      '$1$2.$3',
    ),
    rewrite(
      '2.17.11',
      '\\times 2/3 -> \\tuplet 3/2',
      /\\times(\s*)(\d+)\/(\d+)(?=\s*[{<\\a-z])/g,
      '\\tuplet$1$3/$2',
    ),
    rewrite(
      '2.17.15',
      "\\relative without a pitch started from c'",
      /\\relative(?=\s*(?:\{|<<|\\(?:new|context|repeat)\b))/g,
      "\\relative c'",
    ),
    rename(
      '2.17.18',
      'clefOctavation>clefTransposition, cueClefOctavation>cueClefTransposition, OctavateEight>ClefModifier',
    ),
    rewrite('2.17.25', 'staccatissimo: -| -> -!', /(?<![-^_]|\s-?[A-Za-z]{6,})([-^_])\|/g, '$1!'),
    rewrite(
      '2.17.25',
      'a range of tempos: ~ -> -',
      /(\\tempo\b[^=\n]{0,80}=\s*\d+\s*)~(?=\s*\d)/g,
      '$1-',
    ),
    rename('2.17.29', 'New_dynamic_engraver>Dynamic_engraver'),
    rewrite(
      '2.17.29',
      'engravers that are no longer needed',
      /\\(?:consists|remove)\s+"?(?:\w*[sS]wallow_(?:translator|performer|engraver)|Vertically_spaced_contexts_engraver)"?/g,
      '',
    ),
  ];
}

function rulesOf219On(): Rule[] {
  const name = String.raw`(?:${STRING}|\w+)`;
  return [
    rewrite(
      '2.19.2',
      '\\lyricsto goes within its context',
      pattern`(\\lyricsto\s*${name})(\s*)(\\(?:new|context)\s+\w+(?:\s*=\s*${name})?(?:\s*\\with\s*\{[^{}]*\})?)`,
      '$3 $1',
    ),
    rename(
      '2.19.7',
      'keySignature>keyAlterations, lastKeySignature>lastKeyAlterations, localKeySignature>localAlterations',
    ),
    rename('2.19.11', 'thin-kern>segno-kern'),
    rewrite(
      '2.19.16',
      "TimeSignature.style '() -> 'numbered",
      /(TimeSignature\.style\s*=\s*#')\(\)/g,
      '$1numbered',
    ),
    rewrite('2.19.22', 'procedures no longer take the parser', PARSER_ARGUMENTS, '$1'),
    rule('2.19.22', 'music functions no longer take parser and location', parserParameters),
    rewrite(
      '2.19.29',
      '\\partcombineApartOnce -> \\once \\partcombineApart',
      /(\\partcombine[A-Za-z]+)Once\b/g,
      '\\once $1',
    ),
    rewrite(
      '2.19.39',
      "variable #'key -> variable.key",
      /(?<![\w\\-])([a-z-]+-spacing)((?:\s+#'[\w-]+)+)(?=\s*=)/g,
      (variable, symbols) => variable + dotted(symbols),
    ),
    rewrite(
      '2.21.0',
      '\\note takes a duration',
      /(\\note\s*)#?"(\d+|breve|longa|maxima)(\.*)"/g,
      (start, value, dots) => `${start}{${/\d/.test(value) ? '' : '\\'}${value}${dots}}`,
    ),
    rewrite(
      '2.21.0',
      '#:note takes a duration',
      /(#:note|make-note-markup)\s+"(\d+)(\.*)"/g,
      (start, value, dots) =>
        `${start} (ly:make-duration ${Math.log2(Number(value))} ${dots.length})`,
    ),
    rename(
      '2.21.0',
      '\\compressFullBarRests>\\compressEmptyMeasures, \\expandFullBarRests>\\expandEmptyMeasures, \\autochange>\\autoChange, \\fermataMarkup>\\fermata, \\powerChords>',
    ),
    rewrite(
      '2.21.0',
      '\\partcombine -> \\partCombine',
      /\\partcombine(?=[A-Z]|\b)/g,
      '\\partCombine',
    ),
    rewrite('2.23.1', '\\rest takes a duration', /(\\rest\s*)#"(\d+\.*)"/g, '$1{$2}'),
    bars('2.23.1', 'S>S-|| S-|>S'),
    rename('2.23.3', 'glyph-name-alist>alteration-glyph-name-alist'),
    rename(
      '2.23.4',
      'ParenthesesItem>Parentheses, FootnoteItem>Footnote, FootnoteSpanner>Footnote, BalloonTextItem>BalloonText, BalloonTextSpanner>BalloonText',
    ),
    rewrite(
      '2.23.4',
      '\\on-the-fly -> \\if and \\unless',
      /\\on-the-fly\s*[#\\](?:([a-z-]+)|\(on-page\s+(\d+)\))/g,
      (condition, page) => (page ? `\\if \\on-page #${page}` : PAGE_CONDITIONS[condition]),
    ),
    rename(
      '2.23.6',
      `defaultBarType>measureBarType, markFormatter>rehearsalMarkFormatter, startRepeatType>startRepeatBarType,
      endRepeatType>endRepeatBarType, doubleRepeatType>doubleRepeatBarType, segnoType>segnoBarType,
      startRepeatSegnoType>startRepeatSegnoBarType, endRepeatSegnoType>endRepeatSegnoBarType,
      doubleRepeatSegnoType>doubleRepeatSegnoBarType, underlyingRepeatType>underlyingRepeatBarType`,
    ),
    rewrite(
      '2.23.8',
      'Default_bar_line_engraver is gone',
      /\\(?:consists|remove)\s+"?Default_bar_line_engraver"?/g,
      '',
    ),
    bars('2.23.10', '->'),
    bars('2.23.11', '.|:>.|:-| .|>.|-| S>S-| S.|:>S.|:-|'),
    byHand(
      '2.23.12',
      pattern`\\set\s+${CONTEXT}automaticBars\b`,
      "automaticBars is gone; set measureBarType to '() instead",
    ),
  ];
}

export function rulesBefore224(): Rule[] {
  return [...rulesOf215(), ...rulesOf217(), ...rulesOf219On()];
}
