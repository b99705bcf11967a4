import {
  type ContextOperation,
  M,
  Music,
  elementsOf,
  inContext,
  music,
  musicType,
  simultaneous,
} from '../../music/index.ts';
import type { Scm } from '../../scheme/index.ts';
import type { Mode, TokenKind } from '../scanning/token.ts';
import { readModifications } from './modifications.ts';
import { expectExpression, expectMusic, readExpression } from './music.ts';
import { readName } from './names.ts';
import type { Parser } from './parser.ts';
import { whenComplete } from './partial-functions.ts';

/** The commands that change the input mode, with the context that some of them also make. */
export const MODE_COMMANDS: Partial<Record<TokenKind, readonly [mode: Mode, context?: string]>> = {
  '\\notemode': ['notes'],
  '\\drummode': ['drums'],
  '\\chordmode': ['chords'],
  '\\figuremode': ['figures'],
  '\\lyricmode': ['lyrics'],
  '\\drums': ['drums', 'DrumStaff'],
  '\\chords': ['chords', 'ChordNames'],
  '\\figures': ['figures', 'FiguredBass'],
  '\\lyrics': ['lyrics', 'Lyrics'],
};

function newContext(type: string, operations: readonly ContextOperation[], element: Music): Music {
  const specified = inContext(type, element).set(M.createNew, true);
  return specified.set(M.propertyOperations, operations).at(element.origin);
}

function readBodyIn(p: Parser, mode: Mode): Music {
  return p.inMode(mode, () => expectMusic(p, p.next, readExpression(p)));
}

/** `\chordmode { }`, `\drums { }` and their kin, if one comes next. */
export function readInMode(p: Parser): Music | undefined {
  const command = MODE_COMMANDS[p.next.kind];
  if (!command) return undefined;
  const first = p.take();
  const [mode, context] = command;
  const operations = context ? readModifications(p) : [];
  const body = readBodyIn(p, mode);
  const placed = context ? newContext(context, operations, body).at(p.since(first)) : body;
  return mode === 'chords' ? p.make('UnrelativableMusic', first).set(M.element, placed) : placed;
}

/** `\new Staff = "name" \with { } music`, or the same with `\context`. */
export function readContext(p: Parser): Scm {
  const first = p.take();
  const type = readName(p, 'a type of context');
  const id = p.acceptSequel('=') ? readName(p, 'the name of the context') : undefined;
  const operations = readModifications(p);
  const specify = (element: Music): Music => {
    const specified = inContext(type, element, id).set(M.propertyOperations, operations);
    if (first.kind === '\\new') specified.set(M.createNew, true);
    return specified.at(p.since(first));
  };
  if (p.accept('\\etc')) return whenComplete([musicType], specify);
  const isContext = p.isAt('\\new') || p.isAt('\\context');
  const body = expectExpression(p, p.next, readExpression(p));
  if (body instanceof Music) return specify(isContext ? withLyrics(p, body) : body);
  return body.followedBy(musicType, (_cx, made) => specify(expectMusic(p, first, made)));
}

export function readChange(p: Parser): Music {
  const first = p.take();
  const type = readName(p, 'a type of context');
  p.expect('=');
  const id = readName(p, 'the name of a context');
  return p.make('ContextChange', first).set(M.changeToType, type).set(M.changeToId, id);
}

function lyricsOf(lyrics: Music, type: string, id: string): Music {
  if (lyrics.name === 'SequentialMusic') {
    lyrics.set(M.elements, [...elementsOf(lyrics), new Music('CompletizeExtenderEvent')]);
  }
  const settings = [M.associatedContext.is(id), M.associatedContextType.is(type)];
  return music('LyricCombineMusic', M.element.is(lyrics), ...settings).at(lyrics.origin);
}

/** `\lyricsto "voice" { }` or `\lyricsto Staff = "name" { }`. */
export function readLyricsTo(p: Parser): Music {
  const first = p.take();
  const name = readName(p, 'the name of a voice');
  const id = p.acceptSequel('=') ? readName(p, 'the name of a context') : undefined;
  const lyrics = readBodyIn(p, 'lyrics');
  return lyricsOf(lyrics, id === undefined ? 'Voice' : name, id ?? name).at(p.since(first));
}

/** The context that added lyrics follow: the outermost new or named one that the music opens with. */
function singerOf(source: Music): Music | undefined {
  if (source.get(M.contextId) || source.get(M.createNew)) return source;
  if (source.is('music-wrapper-music')) {
    const element = source.get(M.element);
    return element && singerOf(element);
  }
  const elements = elementsOf(source);
  if (source.is('sequential-music')) return elements[0] && singerOf(elements[0]);
  if (source.name !== 'SimultaneousMusic') return undefined;
  return elements.map(singerOf).find((singer) => singer !== undefined);
}

/** The music, with the stanzas of any `\addlyrics` that follow it. */
export function withLyrics(p: Parser, melody: Music): Music {
  if (!p.scanner.isBefore('\\addlyrics')) return melody;
  const found = singerOf(melody);
  const singer = found ?? inContext('Voice', melody).at(melody.origin);
  const id = singer.get(M.contextId) || p.reading.uniqueContextName();
  singer.set(M.contextId, id);
  const parts = [found ? melody : singer];
  while (p.acceptSequel('\\addlyrics')) {
    const operations = readModifications(p);
    const stanza = lyricsOf(readBodyIn(p, 'lyrics'), singer.get(M.contextType) ?? 'Voice', id);
    parts.push(newContext('Lyrics', operations, stanza));
  }
  return simultaneous(parts).at(melody.origin);
}
