import { compareVersions } from '../version.ts';
import { STRING, pattern } from './patterns.ts';
import { type Draft, type Edit, type Rule, byHand, rename, rewrite, rule } from './rule.ts';

/** A new spelling is safe to apply to any development version; a new meaning only to 2.24. */
const SPELLING = '2.26.0';
const MEANING = '2.25.0';

const FAMILY_KEYS: Readonly<Record<string, string | undefined>> = {
  roman: 'serif',
  sans: 'sans',
  typewriter: 'typewriter',
  music: 'music',
};

/** The fonts that a call names, by their keys; nothing if one is computed. */
function fontsIn(call: string): [string, string][] | undefined {
  const listed = pattern`make-pango-font-tree\s+(${STRING})\s*(${STRING})\s*(${STRING})`.exec(call);
  if (listed) return ['roman', 'sans', 'typewriter'].map((key, i) => [key, listed[i + 1]]);
  const keyed = [...call.matchAll(pattern`#:(?!factor)(\w+)\s*(${STRING})?`)];
  const isPlain = call.includes('set-global-fonts') && keyed.every((match) => match[2]);
  return isPlain ? keyed.map(([, key, name]) => [key, name]) : undefined;
}

function fontSettings(draft: Draft): Edit[] {
  return draft.matches(/#\(define\s+fonts\s/g).map(({ index: start }) => {
    const end = draft.groupEnd(start + 1);
    const call = draft.text.slice(start, end);
    const code = [...call.matchAll(pattern`${STRING}|;.*|[^]`)].filter(([each]) => each[0] !== ';');
    const fonts = fontsIn(code.map(([each]) => each).join(''));
    if (!fonts)
      return { start, end, text: call, advice: 'set property-defaults.fonts in place of fonts' };
    const indent = /[\t ]*$/.exec(draft.text.slice(Math.max(0, start - 80), start))?.[0];
    const lines = fonts.flatMap(([key, name]) =>
      FAMILY_KEYS[key] ? [`property-defaults.fonts.${FAMILY_KEYS[key]} = ${name}`] : [],
    );
    const named = new Map(fonts);
    const hasOwnBrace =
      named.has('brace') && named.get('brace') !== (named.get('music') ?? '"emmentaler"');
    const advice = hasOwnBrace
      ? 'braces come from the music font; override SystemStartBrace.fonts.music'
      : undefined;
    return { start, end, text: lines.join(`\n${indent}`), advice };
  });
}

/** A grob's or a markup's property, up to its value's symbol. */
function setting(property: string, value: string): RegExp {
  return pattern`\b${property}(\s*=\s*#'|\s+\.\s+|\s+#')${value}(?![\w-])`;
}

function fontRules(): Rule[] {
  return [
    rule(SPELLING, 'fonts -> property-defaults.fonts', fontSettings),
    rename(SPELLING, 'text-font-defaults>property-defaults, font-defaults>property-defaults'),
    rename(
      SPELLING,
      `\\roman>\\serif, \\medium>\\normal-weight, \\text>\\serif, make-roman-markup>make-serif-markup,
      make-medium-markup>make-normal-weight-markup, make-text-markup>make-serif-markup`,
    ),
    rule(SPELLING, '#:roman and #:text -> #:serif, #:medium -> #:normal-weight', (draft) =>
      draft
        .matches(/\(markup\s/g)
        .flatMap(({ index }) =>
          [
            ...draft.text
              .slice(index, draft.groupEnd(index))
              .matchAll(/#:(roman|text|medium)(?![\w-])/g),
          ].map((match) => ({
            start: index + match.index,
            end: index + match.index + match[0].length,
            text: match[1] === 'medium' ? '#:normal-weight' : '#:serif',
          })),
        )
        .sort((a, b) => a.start - b.start),
    ),
    rewrite(
      SPELLING,
      'font-family: roman -> serif',
      setting('font-family', 'roman'),
      'font-family$1serif',
    ),
    rewrite(
      MEANING,
      'font-series: medium -> normal',
      setting('font-series', 'medium'),
      'font-series$1normal',
    ),
    rewrite(
      SPELLING,
      'font-shape caps -> font-variant small-caps',
      setting('font-shape', 'caps'),
      'font-variant$1small-caps',
    ),
    rewrite(
      SPELLING,
      '\\lookup -> \\musicglyph, but for braces',
      /\\lookup(?=\s*#?"(?!brace))/g,
      '\\musicglyph',
    ),
    rename(SPELLING, 'scripts.upbow>scripts.uupbow, scripts.downbow>scripts.udownbow'),
    rewrite(
      MEANING,
      'volta numbers in repeatCommands take \\volta-number',
      /(repeatCommands\s*=\s*#)['`](\((?:[^()"]|\((?:[^()"]|"[^"]*")*\))*\))/g,
      (start, commands) => {
        const marked = commands.replace(
          /\(volta\s+("[\d\s,.+-]+")\s*\)/g,
          '(volta ,(make-volta-number-markup $1))',
        );
        return marked === commands ? undefined : `${start}\`${marked}`;
      },
    ),
  ];
}

/** Properties that held a moment and hold a number, each with its new name if it has one. */
const FORMER_MOMENTS: Readonly<Record<string, string | undefined>> = {
  baseMoment: 'beatBase',
  completionUnit: undefined,
  gridInterval: undefined,
  measureLength: undefined,
  minimumPageTurnLength: 'pageTurnMinimumRestLength',
  minimumRepeatLengthForPageTurn: 'pageTurnMinimumRepeatLength',
  proportionalNotationDuration: undefined,
  tempoWholesPerMinute: undefined,
  tupletSpannerDuration: undefined,
  voltaSpannerDuration: undefined,
};

const LITERAL_MOMENT = String.raw`[#$]\(ly:make-moment\s+(\d+(?:/\d+)?)(?:\s+(\d+))?\s*\)`;

function timeRules(): Rule[] {
  const names = Object.keys(FORMER_MOMENTS);
  const kept = names.filter((name) => !FORMER_MOMENTS[name]).join('|');
  return [
    rewrite(
      SPELLING,
      'context properties take numbers in place of moments',
      pattern`\b(${names.join('|')})(\s*=\s*)${LITERAL_MOMENT}`,
      (name, equals, number, divisor) =>
        divisor && number.includes('/')
          ? undefined
          : `${FORMER_MOMENTS[name] ?? name}${equals}#${number}${divisor && `/${divisor}`}`,
    ),
    rewrite(
      MEANING,
      'a computed moment goes to the property whose name ends in AsMoment',
      pattern`(?<=')(${kept})\b|\b(${kept})(?=\s*=\s*(?!${LITERAL_MOMENT})(?:\\|[#$][(A-Za-z]))`,
      '$1$2AsMoment',
    ),
    rewrite(
      SPELLING,
      '\\unset baseMoment -> beatBase',
      /(\\unset\s+(?:\w+\.)?)baseMoment\b/g,
      '$1beatBase',
    ),
    rewrite(
      SPELLING,
      'timeSignatureFraction -> timeSignature, where it is set',
      /\btimeSignatureFraction(?=\s*=)/g,
      'timeSignature',
    ),
    rename(
      SPELLING,
      '\\compoundMeter>\\timeAbbrev, \\enablePolymeter>\\enablePerStaffTiming, TimeSignature.fraction>TimeSignature.time-signature',
    ),
    rewrite(
      SPELLING,
      'style: single-digit -> single-number',
      setting('style', 'single-digit'),
      'style$1single-number',
    ),
    byHand(SPELLING, /\(baseMoment\s+\./g, 'in timeSignatureSettings, write beatBase and a number'),
  ];
}

function schemeRules(): Rule[] {
  return [
    rename(SPELLING, `ly:duration-length>ly:duration->moment, duration-length>ly:duration->number`),
    rewrite(
      SPELLING,
      "(empty-music) -> (make-music 'Music)",
      /\(empty-music\)/g,
      "(make-music 'Music)",
    ),
    rename(
      SPELLING,
      `note-name->string>pitch->name, alteration->text-accidental-markup>accidental->text-markup,
      note-name->markup>chord-name:markup, chord-name->german-markup>chord-name:german-markup,
      note-name->german-markup>chord-name:german-lowercase-name-markup,
      chord-name->italian-markup>chord-name:italian-markup`,
    ),
    rewrite(
      SPELLING,
      'options for formats take strings',
      /(ly:set-option\s+'(?:pixmap-format|separate-page-formats|tall-page-formats)\s+)'([\w,]+)/g,
      '$1"$2"',
    ),
    rename(SPELLING, 'bottom-space>bottom-padding'),
    byHand(
      SPELLING,
      /\\deprecated(?:end)?(?:cresc|dim)\b/g,
      'write \\cresc, \\dim or \\! in place of the \\deprecated commands',
    ),
    byHand(
      SPELLING,
      /BassFigureContinuation\.padding\b/g,
      "BassFigureContinuation's padding is now within bound-details",
    ),
  ];
}

/** Burin reads the old spellings in both dialects, so only `burin-convert` applies these. */
export function rulesBefore226(): Rule[] {
  const rules = [...fontRules(), ...timeRules(), ...schemeRules()];
  return rules.toSorted((a, b) => compareVersions(a.version, b.version));
}
