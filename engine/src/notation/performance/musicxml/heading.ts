import { VERSION } from '../../../base/index.ts';
import { M } from '../../../music/index.ts';
import type { Module } from '../../../scheme/index.ts';
import { drumPitches, instruments } from '../midi/index.ts';
import { textOf } from './appearance.ts';
import { drumId } from './measures.ts';
import type { Ensemble, Group, Part } from './parts.ts';
import type { Piece } from './piece.ts';
import { type Content, type Xml, tag, xml } from './xml.ts';

/** MusicXML counts channels, programs and keys from 1. */
const DRUM_CHANNEL = 10;
const MIDDLE_C_KEY = 61;

/** The fields of a header that are printed over the music: their type of credit, and their side. */
const CREDITS = [
  ['dedication', 'dedication', 'center'],
  ['title', 'title', 'center'],
  ['subtitle', 'subtitle', 'center'],
  ['subsubtitle', 'subtitle', 'center'],
  ['instrument', 'part name', 'center'],
  ['poet', 'lyricist', 'left'],
  ['meter', 'meter', 'left'],
  ['piece', 'piece', 'left'],
  ['composer', 'composer', 'right'],
  ['arranger', 'arranger', 'right'],
  ['opus', 'opus', 'right'],
] as const;

const CREATORS = { composer: 'composer', poet: 'lyricist', arranger: 'arranger' };

/** The titles, for catalogues and again for the page. No date is given, so the bytes never vary. */
export function titlesOf(header: Module): Content {
  const field = (name: string): string | undefined => textOf(header.lookup(name)) || undefined;
  return [
    tag('work', tag('work-number', field('opus')), tag('work-title', field('title'))),
    tag('movement-title', field('piece')),
    tag(
      'identification',
      Object.entries(CREATORS).map(
        ([name, type]) => field(name) && xml('creator', { type }, field(name)),
      ),
      tag('rights', field('copyright')),
      tag(
        'encoding',
        tag('software', `Burin ${VERSION}`),
        ['accidental', 'beam'].map((element) => xml('supports', { element, type: 'yes' })),
      ),
      tag('source', field('source')),
    ),
    CREDITS.map(([name, type, justify]) => {
      const words = field(name) && xml('credit-words', { justify, valign: 'top' }, field(name));
      return words && xml('credit', { page: 1 }, tag('credit-type', type), words);
    }),
  ];
}

function instrumentsOf(piece: Piece, part: Part): Content {
  const drums = new Set(
    piece.chords.all
      .filter(({ staff }) => part.staves.includes(staff))
      .flatMap(({ notes }) => notes.flatMap(({ head }) => head.event?.get(M.drumType) ?? [])),
  );
  const keys = new Map(drums.size > 0 ? drumPitches() : []);
  const sounds = [...drums].map((name) => {
    const key = keys.get(name)?.semitones;
    const midi = [
      tag('midi-channel', DRUM_CHANNEL),
      key !== undefined && tag('midi-unpitched', MIDDLE_C_KEY + key),
    ];
    return { id: drumId(part, name), name, midi };
  });
  const name = piece.ensemble.nameOf(part.staves[0].context, 'instrument') ?? '';
  const program = instruments().get(name)?.program;
  if (sounds.length === 0 && program !== undefined) {
    sounds.push({ id: `${part.id}-I1`, name, midi: [tag('midi-program', program + 1)] });
  }
  return [
    sounds.map((each) =>
      xml('score-instrument', { id: each.id }, tag('instrument-name', each.name)),
    ),
    sounds.map(({ id, midi }) => xml('midi-instrument', { id }, midi)),
  ];
}

function groupStart(ensemble: Ensemble, { context }: Group, number: number): Xml {
  return xml(
    'part-group',
    { type: 'start', number },
    tag('group-name', ensemble.nameOf(context)),
    tag('group-abbreviation', ensemble.nameOf(context, 'short')),
    tag('group-symbol', context.definition.isAlias('GrandStaff') ? 'brace' : 'bracket'),
    tag('group-barline', context.name === 'ChoirStaff' ? 'no' : 'yes'),
  );
}

export function partList(piece: Piece): Content {
  const { ensemble } = piece;
  const { parts, groups } = ensemble;
  const depthOf = ({ context }: Group): number =>
    groups.filter((outer) => context.isWithin(outer.context)).length;
  const entries = parts.map((part) => [
    groups
      .filter(({ first }) => first === part)
      .map((group) => groupStart(ensemble, group, depthOf(group))),
    xml(
      'score-part',
      { id: part.id },
      xml('part-name', {}, ensemble.nameOf(part.owner)),
      tag('part-abbreviation', ensemble.nameOf(part.owner, 'short')),
      instrumentsOf(piece, part),
    ),
    groups
      .filter(({ last }) => last === part)
      .toReversed()
      .map((group) => xml('part-group', { type: 'stop', number: depthOf(group) })),
  ]);
  return tag('part-list', entries);
}
