import { CONTEXT, NUMBER, VALUE, pattern, schemeCall } from './patterns.ts';
import {
  type Draft,
  type Edit,
  type Rule,
  byHand,
  commentedOut,
  rename,
  rewrite,
  rule,
  withdrawn,
} from './rule.ts';

const ACCIDENTAL_NAMES =
  'flatflat flatflat.slash flat mirroredflat natural sharp.slashslash.stem sharp sharp.slashslash.stemstemstem doublesharp';

function accidentalGlyph(sign: string, quarterTones: string): string {
  return `"accidentals.${ACCIDENTAL_NAMES.split(' ')[4 + Number(quarterTones) * (sign ? -1 : 1)]}"`;
}

/** The lengths of the old page layout, with the springs that took their place. */
const PAGE_SPRINGS: Readonly<Record<string, readonly string[]>> = {
  'between-system-space': [
    "system-system-spacing #'basic-distance",
    "score-system-spacing #'basic-distance",
  ],
  'between-system-padding': ["system-system-spacing #'padding", "score-system-spacing #'padding"],
  'page-top-space': ["top-system-spacing #'basic-distance"],
  'after-title-space': ["markup-system-spacing #'basic-distance"],
  'before-title-space': ["score-markup-spacing #'basic-distance"],
  'between-title-space': ["markup-markup-spacing #'basic-distance"],
};

function pageSprings(name: string, value: string): string {
  const springs = PAGE_SPRINGS[name].map(
    (spring) => `${spring} = #(/ obsolete-${name} staff-space)`,
  );
  return [`obsolete-${name} = ${value}`, ...springs].join('  ');
}

/** Files used to define a Dynamics context by hand; the built-in one does it better. */
function ownDynamicsContexts(draft: Draft): Edit[] {
  return draft.matches(/\\context\s*\{/g).flatMap((match) => {
    const end = draft.groupEnd(match.index + match[0].length - 1);
    const block = draft.text.slice(match.index, end);
    const isOwn = /\\name\s+"?Dynamics\b/.test(block) && /\\type\s+"?Engraver_group/.test(block);
    return isOwn ? [{ start: match.index, end, text: commentedOut(block) }] : [];
  });
}

const SHARP_STEPS = [0, 0, 1, 1, 2, 3, 3, 4, 4, 5, 5, 6];

function tuning(start: string, semitones: string): string {
  const pitches = semitones
    .trim()
    .split(/\s+/)
    .map(Number)
    .map((count) => {
      const octave = Math.floor(count / 12);
      const within = count - 12 * octave;
      const isSharp = SHARP_STEPS[within] === SHARP_STEPS[within - 1];
      return `,(ly:make-pitch ${octave} ${SHARP_STEPS[within]} ${isSharp ? 'SHARP' : 'NATURAL'})`;
    });
  return `${start}#\`(${pitches.join(' ')})`;
}

function rulesOf27To29(): Rule[] {
  const sets = String.raw`(?:\\set\s+${CONTEXT})?`;
  return [
    rename('2.7.4', 'keyAccidentalOrder>keyAlterationOrder'),
    rename(
      '2.7.6',
      'Engraver_group_engraver>Engraver_group, Performer_group_performer>Performer_group',
    ),
    rename(
      '2.7.10',
      '\\applymusic>\\applyMusic, \\applycontext>\\applyContext, \\applyoutput>\\applyOutput, ly:grob-suicide>ly:grob-suicide!',
    ),
    rename(
      '2.7.13',
      'print-function>stencil, X-extent-callback>X-extent, Y-extent-callback>Y-extent, RemoveEmptyVerticalGroup>VerticalAxisGroup, spacing-procedure>springs-and-rods, before-line-breaking-callback>before-line-breaking, after-line-breaking-callback>after-line-breaking',
    ),
    byHand('2.7.14', /[XY]-offset-callbacks/g, 'set X-offset or Y-offset to one procedure'),
    rewrite(
      '2.7.14',
      'minimumVerticalExtent -> minimum-Y-extent',
      pattern`${sets}\bminimumVerticalExtent`,
      "\\override $1VerticalAxisGroup #'minimum-Y-extent",
    ),
    rewrite(
      '2.7.14',
      'verticalExtent -> Y-extent',
      pattern`${sets}\bverticalExtent`,
      "\\override $1VerticalAxisGroup #'Y-extent",
    ),
    rewrite(
      '2.7.24',
      'number-visibility -> TupletNumber',
      /TupletBracket\s*#'number-visibility(?=\s*=\s*##f)/g,
      "TupletNumber #'stencil",
    ),
    rewrite(
      '2.7.31',
      'Note_head::print -> ly:note-head::print, and its kin',
      /\b([A-Z][a-z_]+)::([a-z_]+)/g,
      (type, method) =>
        `ly:${type.replace('Text_item', 'text_interface')}::${method}`
          .toLowerCase()
          .replaceAll('_', '-'),
    ),
    rename(
      '2.7.32',
      `linewidth>line-width, raggedright>ragged-right, raggedlast>ragged-last, raggedbottom>ragged-bottom,
      raggedlastbottom>ragged-last-bottom, betweensystemspace>between-system-space, betweensystempadding>between-system-padding,
      pagetopspace>page-top-space, topmargin>top-margin, bottommargin>bottom-margin, leftmargin>left-margin,
      rightmargin>right-margin, headsep>head-separation, footsep>foot-separation, hsize>paper-width, vsize>paper-height,
      printpagenumber>print-page-number, firstpagenumber>first-page-number, printfirstpagenumber>print-first-page-number,
      aftertitlespace>after-title-space, beforetitlespace>before-title-space, betweentitlespace>between-title-space,
      outputscale>output-scale, linethickness>line-thickness, blotdiameter>blot-diameter, staffspace>staff-space,
      \\staffspace>\\staff-space, staffheight>staff-height, horizontalshift>horizontal-shift`,
    ),
    rename(
      '2.7.36',
      'def-music-function>define-music-function, def-markup-command>define-markup-command',
    ),
    rewrite(
      '2.7.40',
      'barNumberAlignSymbol, rehearsalMarkAlignSymbol -> break-align-symbol',
      pattern`${sets}\b(barNumber|rehearsalMark)AlignSymbol`,
      (context, name) =>
        `\\override ${context}${name[0].toUpperCase()}${name.slice(1)} #'break-align-symbol`,
    ),
    rewrite(
      '2.9.11',
      'tupletNumberFormatFunction -> TupletNumber.text',
      pattern`${sets}\btupletNumberFormatFunction\s*=\s*#(fraction|denominator)-tuplet-formatter`,
      "\\override $1TupletNumber #'text = #tuplet-number::calc-$2-text",
    ),
    rewrite(
      '2.9.13',
      'instrument -> instrumentName, instr -> shortInstrumentName',
      /(\\(?:un)?set\s+(?:\w+\s*\.\s*)?|\\with\s*\{\s*)(instrument|instr)\b/g,
      (start, name) => start + (name === 'instr' ? 'shortInstrumentName' : 'instrumentName'),
    ),
    rename('2.9.13', 'vocNam>shortVocalName'),
  ];
}

function rulesOf211(): Rule[] {
  return [
    rewrite(
      '2.11.5',
      'cautionary-style -> AccidentalCautionary',
      /Accidental\s*#'cautionary-style\s*=\s*#'(smaller|parentheses)/g,
      (style) =>
        `AccidentalCautionary ${style === 'smaller' ? "#'font-size = #-2" : "#'parenthesized = ##t"}`,
    ),
    rewrite(
      '2.11.6',
      'accidental glyphs have names',
      /"accidentals\.(M?)([0-4])"/g,
      accidentalGlyph,
    ),
    rename('2.11.10', '\\addquote>\\addQuote'),
    rewrite(
      '2.11.15',
      'edge-height -> bound-details',
      pattern`((?:\\once\s*)?\\override\s+${CONTEXT}TextSpanner)\s*#'edge-height\s*=\s*#'\(\s*(${NUMBER})\s+\.\s+(${NUMBER})\s*\)`,
      (start, _context, ...heights) =>
        ['left', 'right']
          .map(
            (side, i) =>
              `${start} #'bound-details #'${side} #'text = \\markup { \\draw-line #'(0 . ${heights[i]}) }`,
          )
          .join(' '),
    ),
    byHand(
      '2.11.15',
      /#'edge-text\b/g,
      'edge-text is now bound-details.left.text and bound-details.right.text',
    ),
    rewrite(
      '2.11.23',
      'break-align-symbol -> break-align-symbols',
      /((?:RehearsalMark|BarNumber)\s*#'break-align-symbol)\s*=\s*#'([a-z-]+)/g,
      "$1s = #'($2)",
    ),
    rename(
      '2.11.38',
      '\\setEasyHeads>\\easyHeadsOn, \\fatText>\\textLengthOn, \\emptyText>\\textLengthOff',
    ),
    rewrite(
      '2.11.46',
      'hairpinToBarline -> Hairpin.to-barline',
      pattern`(?:\\set\s+${CONTEXT})?\bhairpinToBarline(?=\s*=)`,
      "\\override $1Hairpin #'to-barline",
    ),
    rewrite(
      '2.11.46',
      '\\unset hairpinToBarline -> \\revert',
      pattern`\\unset\s+${CONTEXT}hairpinToBarline`,
      "\\revert $1Hairpin #'to-barline",
    ),
    rename('2.11.48', '\\compressMusic>\\scaleDurations'),
    rename(
      '2.11.51',
      `\\octave>\\octaveCheck, \\arpeggioUp>\\arpeggioArrowUp, \\arpeggioDown>\\arpeggioArrowDown,
      \\arpeggioNeutral>\\arpeggioNormal, \\setTextCresc>\\crescTextCresc, \\setTextDecresc>\\dimTextDecresc,
      \\setTextDecr>\\dimTextDecr, \\setTextDim>\\dimTextDim, \\setHairpinCresc>\\crescHairpin, \\setHairpinDecresc>\\dimHairpin,
      \\sustainDown>\\sustainOn, \\sustainUp>\\sustainOff, \\sostenutoDown>\\sostenutoOn, \\sostenutoUp>\\sostenutoOff`,
    ),
    rename('2.11.52', '\\setHairpinDim>\\dimHairpin'),
    rewrite(
      '2.11.55',
      'set-octavation -> \\ottava',
      /#\(set-octavation\s+(-?\d+)\s*\)/g,
      '\\ottava #$1',
    ),
    rename(
      '2.11.57',
      '\\center-align>\\center-column, \\hcenter>\\center-align, make-center-align-markup>make-center-column-markup, make-hcenter-markup>make-center-align-markup',
    ),
    rewrite(
      '2.11.57',
      '#:center-align -> #:center-column, #:hcenter -> #:center-align',
      /#:(center-align|hcenter)(?![\w-])/g,
      (name) => (name === 'hcenter' ? '#:center-align' : '#:center-column'),
    ),
    rename('2.11.60', 'printallheaders>print-all-headers'),
    rename('2.11.61', 'gregorian-init.ly>gregorian.ly'),
    rename(
      '2.11.62',
      '\\bigger>\\larger, make-bigger-markup>make-larger-markup, #:bigger>#:larger',
    ),
    rename(
      '2.11.64',
      'InnerStaffGroup>StaffGroup, InnerChoirStaff>ChoirStaff, \\InnerStaffGroup>\\StaffGroup, \\InnerChoirStaff>\\ChoirStaff',
    ),
    byHand('2.12.3', /\\oldaddlyrics\b/g, 'write the melody, then \\addlyrics and the words'),
  ];
}

function rulesOf213(): Rule[] {
  const spacings = String.raw`[a-z-]+-spacing\s*(?:#'|=\s*#'\([^]{0,200}?\(\s*)`;
  return [
    rename('2.13.1', 'ly:hairpin::after-line-breaking>ly:spanner::kill-zero-spanned-time'),
    rename(
      '2.13.4',
      'ly:note-head::brew-ez-stencil>note-head::brew-ez-stencil, ly:system-start-text::print>system-start-text::print',
    ),
    rewrite(
      '2.13.4',
      "Beam #'thickness -> beam-thickness",
      /\b(Beam\s*#')thickness\b/g,
      '$1beam-thickness',
    ),
    withdrawn(
      '2.13.4',
      schemeCall('(?:override|revert)-auto-beam-setting'),
      'automatic beams are now set by baseMoment, beatStructure and beamExceptions',
    ),
    byHand(
      '2.13.4',
      /\b(?:beatLength|beatGrouping)\b/g,
      'beatLength and beatGrouping are now baseMoment and beatStructure',
    ),
    byHand(
      '2.13.10',
      /#'(?:minimum-Y-extent|forced-distance)\b/g,
      'the distance between staves is now set by staff-staff-spacing',
    ),
    byHand(
      '2.13.10',
      /\b(?:head|foot)-separation\b/g,
      'use top-system-spacing and last-bottom-spacing in place of head-separation and foot-separation',
    ),
    rewrite(
      '2.13.10',
      'page lengths -> springs',
      pattern`(?<![\w-])(${Object.keys(PAGE_SPRINGS).join('|')})\s*=\s*(${VALUE})`,
      pageSprings,
    ),
    rename(
      '2.13.18',
      `\\RemoveEmptyStaffContext>\\Staff \\RemoveEmptyStaves, \\AncientRemoveEmptyStaffContext>\\VaticanaStaff \\RemoveEmptyStaves,
      \\RemoveEmptyRhythmicStaffContext>\\RhythmicStaff \\RemoveEmptyStaves, \\RemoveEmptyDrumStaffContext>\\DrumStaff \\RemoveEmptyStaves,
      \\RemoveEmptyTabStaffContext>\\TabStaff \\RemoveEmptyStaves`,
    ),
    rename(
      '2.13.20',
      '\\cresc>\\deprecatedcresc, \\dim>\\deprecateddim, \\endcresc>\\deprecatedendcresc, \\enddim>\\deprecatedenddim',
    ),
    rule('2.13.29', 'the Dynamics context is built in', ownDynamicsContexts),
    rewrite(
      '2.13.31',
      "a negative dash-period -> style 'none",
      pattern`#'dash-period\s*=\s*#\s*-${NUMBER}`,
      "#'style = #'none",
    ),
    rename(
      '2.13.36',
      `between-system-spacing>system-system-spacing, between-scores-system-spacing>score-system-spacing,
      after-title-spacing>markup-system-spacing, before-title-spacing>score-markup-spacing, between-title-spacing>markup-markup-spacing,
      top-title-spacing>top-markup-spacing, bottom-system-spacing>last-bottom-spacing`,
    ),
    rename(
      '2.13.39',
      `next-staff-spacing>staff-staff-spacing, default-next-staff-spacing>default-staff-staff-spacing,
      between-staff-spacing>staff-staff-spacing, after-last-staff-spacing>staffgroup-staff-spacing,
      inter-staff-spacing>nonstaff-relatedstaff-spacing, inter-loose-line-spacing>nonstaff-nonstaff-spacing,
      non-affinity-spacing>nonstaff-unrelatedstaff-spacing`,
    ),
    rewrite(
      '2.13.42',
      'space -> basic-distance',
      pattern`(?<![\w-])(${spacings})space(?![\w-])`,
      '$1basic-distance',
    ),
    rewrite(
      '2.13.46',
      'string tunings are pitches',
      /(stringTunings\s*=\s*)#'\(([-\d\s]+)\)/g,
      tuning,
    ),
    rewrite(
      '2.13.48',
      'bar-size -> bar-extent',
      pattern`#'bar-size\s*=\s*#(${NUMBER})`,
      (size) => `#'bar-extent = #'(${-Number(size) / 2} . ${Number(size) / 2})`,
    ),
  ];
}

export function rulesBefore214(): Rule[] {
  return [...rulesOf27To29(), ...rulesOf211(), ...rulesOf213()];
}
