import type { Compilation } from '../../../base/index.ts';
import { P } from '../../../interpret/index.ts';
import { BookSetter, mergeHeaders, scaleLayout } from '../../../layout/index.ts';
import {
  type BookRequest,
  type OutputDefinition,
  Score,
  TextBlock,
  musicStart,
  takesTime,
  unfoldRepeats,
} from '../../../music/index.ts';
import type { Module } from '../../../scheme/index.ts';
import { isHidden } from './appearance.ts';
import { addDirections, addPlaybackTempo } from './directions.ts';
import { addChordNames, addFigures } from './harmony.ts';
import { partList, titlesOf } from './heading.ts';
import { addLyrics } from './lyrics.ts';
import { addMarks } from './marks.ts';
import { partElement } from './measures.ts';
import { Piece } from './piece.ts';
import { type Transcript, transcribe } from './transcript.ts';
import { voicesOf } from './voices.ts';
import { serialize, xml } from './xml.ts';

const PROLOGUE = `<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE score-partwise PUBLIC "-//Recordare//DTD MusicXML 4.0 Partwise//EN" "http://www.musicxml.org/dtds/partwise.dtd">
`;

/** The grobs that draw something which a reader makes again from what the document says. */
const IMPLIED = `BarNumber CenteredBarNumber Clef ClefModifier Dots Flag InstrumentName KeyCancellation
  KeySignature LedgerLineSpanner MultiMeasureRestNumber SpanBar Stem SystemStartBar SystemStartBrace
  SystemStartBracket SystemStartSquare TrillPitchAccidental TrillPitchParentheses`;

/** Names each kind of grob that would be drawn, and that nothing has carried over. */
function nameLosses(transcript: Transcript): void {
  transcript.take(...IMPLIED.split(/\s+/u));
  for (const sightings of transcript.leftOver()) {
    const drawn = sightings.find(({ grob }) => grob.data(P.stencil) && !isHidden(grob));
    if (drawn) transcript.lose(drawn.grob.name, drawn.grob);
  }
}

function documentOf(
  cx: Compilation,
  score: Score,
  layout: OutputDefinition,
  header: Module,
): string[] {
  cx.location = score.origin;
  if (!takesTime(score.music) && musicStart(score.music).isZero) return [];
  // A bar with a percent sign holds its notes in MusicXML.
  const music = unfoldRepeats(score.music.clone(), ['PercentRepeatedMusic']);
  const transcript = cx.profile.time('interpreting', () => transcribe(cx, music, layout));
  if (!transcript.score || transcript.beats.length === 0) return [];
  const piece = new Piece(transcript, transcript.score);
  for (const add of [addMarks, addDirections, addLyrics, addChordNames, addFigures]) add(piece);
  addPlaybackTempo(
    piece,
    score.outputs.find(({ kind }) => kind === 'midi'),
  );
  const voices = voicesOf(piece.chords.all);
  const parts = piece.ensemble.parts.map((part) => partElement(piece, part, voices));
  const root = xml('score-partwise', { version: '4.0' }, titlesOf(header), partList(piece), parts);
  nameLosses(transcript);
  return [PROLOGUE + serialize(root)];
}

function isPrinted({ outputs }: Score): boolean {
  return outputs.length === 0 || outputs.some(({ kind }) => kind !== 'midi');
}

/** A document for each printed score of a book; or, if it prints none, for each that it plays. */
export function musicXmlOf(cx: Compilation, request: BookRequest): string[] {
  const parts = [...new BookSetter(cx, request).parts()];
  const items = parts.flatMap((part) => part.contents.map((item) => ({ item, part })));
  const printsMusic = items.some(({ item }) => item instanceof Score && isPrinted(item));
  return items.flatMap(({ item, part }) => {
    if (item instanceof TextBlock) {
      cx.diagnostics.unsupported('text outside a score in MusicXML', item.origin);
    }
    if (!(item instanceof Score) || (printsMusic && !isPrinted(item))) return [];
    const layout = item.outputs.find(({ kind }) => kind === 'layout') ?? part.layout;
    const header = mergeHeaders(part.header, item.header);
    return cx.profile.time('output', () =>
      documentOf(cx, item, scaleLayout(layout, part.paper), header),
    );
  });
}
