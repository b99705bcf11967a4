import { M, type Music, musicType } from '../music/index.ts';
import { type Definition, OUTPUT_PORT, T, primitive, writeTo } from '../scheme/index.ts';

function element(
  name: string,
  attributes: Readonly<Record<string, unknown>>,
  body: string,
): string {
  const written = Object.entries(attributes).map(
    ([key, value]) => `\n   ${key}="${String(value)}"`,
  );
  return `\n<${name}${written.join('')}>${body}\n</${name}>`;
}

function xmlOf(music: Music): string {
  const [pitch, duration, inner] = [
    music.get(M.pitch),
    music.get(M.duration),
    music.get(M.element),
  ];
  const parts = [...(inner ? [inner] : []), ...(music.get(M.elements) ?? [])].map(xmlOf);
  if (duration) {
    const { log, dots, factor } = duration;
    parts.unshift(element('duration', { log, dots, numer: factor.num, denom: factor.den }, ''));
  }
  if (pitch) {
    const { octave, step, alteration } = pitch;
    parts.unshift(element('pitch', { octave, notename: step, alteration }, ''));
  }
  return element(music.name, {}, parts.join(''));
}

/** The tree of a music expression as XML. This is not MusicXML. */
export const MUSIC_XML_BINDINGS: readonly Definition[] = [
  primitive('music-to-xml', [musicType, OUTPUT_PORT], T.void, (cx, music, port) =>
    writeTo(cx, port, `<music\n   type="score">${xmlOf(music)}</music>`),
  ),
];
