import { type Compilation, START, STOP } from '../../../base/index.ts';
import { C, P, push, removes } from '../../../interpret/index.ts';
import {
  BOTTOM,
  Duration,
  type Key,
  M,
  type Music,
  type OutputDefinition,
  command,
  findMusic,
  music,
  musicFunction,
  musicType,
  overrideProperty,
  sequential,
  setProperty,
  spanEvent,
} from '../../../music/index.ts';
import { type Definition, T, alist, as, define, list, sym } from '../../../scheme/index.ts';
import { changeContext, outputCopy } from '../../frame/contexts/index.ts';
import { PREFIXES } from '../ligatures/index.ts';

/** Square notation has heavy lines: this many of them fill a staff space. */
const LINES_PER_SPACE = 7;

function forOneMoment(change: Music): Music {
  change.get(M.element)?.set(M.once, true);
  return change;
}

function prefix(name: string, key: Key<boolean>): Definition {
  return command(name, () => forOneMoment(overrideProperty(BOTTOM, 'NoteHead', key, true)));
}

function breath(name: string): Music {
  const type = setProperty('Staff', C.caesuraType, alist({ breath: sym(name) }));
  return sequential([forOneMoment(type), music('CaesuraEvent')]);
}

function heldCaesura(fermata: string): Music {
  const mark = music('ArticulationEvent', M.articulationType.is(fermata));
  return sequential([music('CaesuraEvent', M.articulations.is([mark]))]);
}

function addMora(notes: Music): Music {
  for (const note of findMusic(notes, (each) => each.name === 'NoteEvent')) {
    const old = note.get(M.duration);
    if (old) note.set(M.duration, new Duration(old.log, old.dots + 1, old.factor));
    note.set(M.length, undefined);
  }
  return notes;
}

/** A function that puts a sign before the first syllable of some lyrics. */
function verseSign(name: string, description: string, sign: string): Definition {
  return musicFunction(name, description, [musicType], (_cx, lyrics) => {
    const first = findMusic(lyrics, (each) => each.name === 'LyricEvent').at(0);
    const text = as(T.string, first?.get(M.text));
    if (text !== undefined) first?.set(M.text, sign + text);
    return lyrics;
  });
}

function syllable(name: string, text: string): Definition {
  return command(name, () =>
    sequential([music('LyricEvent', M.text.is(text), M.duration.is(new Duration(2)))]),
  );
}

function chantLayout(cx: Compilation): OutputDefinition {
  const layout = outputCopy(cx, '$defaultlayout');
  const red = list(1, 0, 0);
  layout.set('indent', 0);
  layout.set('ragged-last', true);
  layout.set(
    'line-thickness',
    outputCopy(cx, '$defaultpaper').number('staff-space') / LINES_PER_SPACE,
  );
  changeContext(layout, 'Score', [
    ...removes('Bar_number_engraver'),
    push('SpacingSpanner', P.packedSpacing, true),
  ]);
  changeContext(layout, 'VaticanaStaff', [
    push('StaffSymbol', P.color, red),
    push('LedgerLineSpanner', P.color, red),
  ]);
  return layout;
}

/** For showing neumes on their own, without staff or clef. */
function neumeLayout(cx: Compilation): OutputDefinition {
  const layout = chantLayout(cx);
  changeContext(layout, 'Staff', [
    ...removes('Clef_engraver', 'Key_engraver', 'Time_signature_engraver', 'Bar_engraver'),
    push('StaffSymbol', P.transparent, true),
  ]);
  changeContext(layout, 'Voice', [
    ...removes('Ligature_bracket_engraver', 'Stem_engraver'),
    { kind: 'consists', engraver: 'Vaticana_ligature_engraver' },
    push('NoteHead', P.style, 'vaticana.punctum'),
  ]);
  return layout;
}

export function chantCommands(): readonly Definition[] {
  return [
    ...PREFIXES.map((name) => prefix(name, P[name])),
    prefix('pes', P.pesOrFlexa),
    prefix('flexa', P.pesOrFlexa),
    command('virgula', () => breath('comma')),
    command('divisioMinima', () => breath('chantquarterbar')),
    command('divisioMaior', () => heldCaesura('shortfermata')),
    command('divisioMaxima', () => heldCaesura('fermata')),
    command('finalis', () => music('SectionEvent')),
    musicFunction('augmentum', 'Adds a dot to each note.', [musicType], (_cx, notes) =>
      addMora(notes),
    ),
    musicFunction('ligature', 'Joins notes in a ligature.', [musicType], (_cx, notes) =>
      sequential([spanEvent('LigatureEvent', START), notes, spanEvent('LigatureEvent', STOP)]),
    ),
    verseSign('versus', 'Marks lyrics as a versicle.', '℣'),
    verseSign('responsum', 'Marks lyrics as a response.', '℟'),
    ...Object.entries({ ij: 'ĳ', iij: 'iĳ', IJ: 'Ĳ', IIJ: 'IĲ' }).map(([name, text]) =>
      syllable(name, text),
    ),
    define('neumeDemoLayout', neumeLayout),
  ];
}

/** What `\include "gregorian.ly"` defines. */
export function gregorianDefinitions(): readonly Definition[] {
  return [
    ...chantCommands(),
    ...['accentus', 'ictus', 'semicirculus', 'circulus'].map((name) =>
      command(name, () => music('ArticulationEvent', M.articulationType.is(name))),
    ),
    define('$defaultlayout', chantLayout),
  ];
}
