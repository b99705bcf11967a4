import { STRING, pattern, schemeCall } from './patterns.ts';
import {
  type Draft,
  type Edit,
  type Rule,
  byHand,
  rename,
  replacing,
  rewrite,
  rule,
  withdrawn,
} from './rule.ts';

function markupAngles(draft: Draft): Edit[] {
  const opening = /(?<=\\(?:column|center-align|fill-line|dir-column|line)\s*)</g;
  const edits = draft.matches(opening).flatMap((match) => {
    const end = draft.groupEnd(match.index);
    return [replacing(match, '{'), { start: end - 1, end, text: '}' }];
  });
  return edits.sort((a, b) => a.start - b.start);
}

function glyphName(family: string, name: string): string {
  const signed = name.replace(/^-/, 'M');
  return `"${family}.${family === 'noteheads' ? `s${signed}` : signed}"`;
}

export function rulesBefore26(): Rule[] {
  const property = String.raw`\\property\s+(\w+)\s*\.\s*"?(\w+)"?\s*`;
  return [
    byHand(
      '1.9.0',
      /\\version\s*"[01]\.[0-8]\.[^"]*"/g,
      'slurs, beams and chords of version 1 are written differently now: c( d) c[ d] <c e>',
    ),
    rewrite(
      '2.0.0',
      'no semicolons after commands',
      /(\\(?:time|clef|key|bar|partial|version|skip)\b[^;\n{}]{0,24});/g,
      '$1',
    ),
    rewrite(
      '2.0.0',
      '\\translator Staff = -> \\change Staff =',
      /\\translator(?=\s+\w+\s*=)/g,
      '\\change',
    ),
    rewrite(
      '2.1.10',
      'paperNN.ly -> set-global-staff-size',
      /\\include\s*"paper(\d+)(?:-init)?\.ly"/g,
      '#(set-global-staff-size $1)',
    ),
    rewrite(
      '2.1.22',
      '\\property A.B \\override -> \\override A.B',
      pattern`${property}\\(?:override|set)\b`,
      '\\override $1.$2',
    ),
    rewrite(
      '2.1.22',
      '\\property A.B \\revert -> \\revert A.B',
      pattern`${property}\\revert\b`,
      '\\revert $1.$2',
    ),
    rewrite(
      '2.1.22',
      '\\property A.b \\unset -> \\unset A.b',
      pattern`${property}\\unset\b`,
      '\\unset $1.$2',
    ),
    rewrite(
      '2.1.22',
      "\\property A.B = \\turnOff -> \\override A.B #'stencil",
      pattern`${property}=\s*\\turnOff`,
      "\\override $1.$2 #'stencil = ##f",
    ),
    rewrite('2.1.22', '\\property A.b = -> \\set A.b =', pattern`${property}=`, '\\set $1.$2 ='),
    rewrite(
      '2.1.23',
      'Grob \\override -> \\override Grob',
      pattern`\b([A-Z]\w+)\s*\\(?:override|set)(?=\s*#')`,
      '\\override $1',
    ),
    rename(
      '2.1.27',
      'molecule-callback>print-function, LyricsVoice>Lyrics, Thread>Voice, \\translator>\\context',
    ),
    rewrite(
      '2.1.34',
      '\\StaffContext -> \\Staff',
      /\\(?!(?:Ancient)?RemoveEmpty)([A-Z][A-Za-z]+)Context\b/g,
      '\\$1',
    ),
    byHand(
      '2.3.1',
      /\\addlyrics\b/g,
      'the old \\addlyrics came before the melody; put it between the melody and the words',
    ),
    rename('2.3.1', '\\apply>\\applymusic, \\newlyrics>\\addlyrics'),
    rewrite('2.3.8', '\\notes is no longer needed', /\\notes\b[ \t]*/g, ''),
    rename(
      '2.3.17',
      '\\lyrics>\\lyricmode, \\chords>\\chordmode, \\figures>\\figuremode, \\drums>\\drummode',
    ),
    rewrite(
      '2.3.18',
      '\\stemBoth -> \\stemNeutral, and its kin',
      /\\(stem|slur|tie|phrasingSlur|dynamic|script|tuplet|dots|arpeggio)Both\b/g,
      '\\$1Neutral',
    ),
    rename('2.3.22', '\\paper>\\layout, \\bookpaper>\\paper'),
    rewrite(
      '2.5.1',
      'glyph names have a dot',
      /"(scripts|accidentals|noteheads|rests|clefs|flags|timesig|pedal|custodes|dots|accordion)-([^"]+)"/g,
      glyphName,
    ),
    rule('2.5.2', '\\column < > -> \\column { }', markupAngles),
    rewrite(
      '2.5.13',
      'input is Unicode',
      pattern`(?:\\encoding|\binputencoding\s*=)\s*#?${STRING}`,
      '',
    ),
    withdrawn(
      '2.5.13',
      schemeCall('ly:set-point-and-click|set! point-and-click'),
      'use \\pointAndClickOn or \\pointAndClickOff',
    ),
  ];
}
