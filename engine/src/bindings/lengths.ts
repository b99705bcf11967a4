import {
  M,
  Moment,
  type Music,
  momentType,
  musicLength,
  musicStart,
  musicType,
  sequential,
  simultaneous,
} from '../music/index.ts';
import { type Definition, primitive } from '../scheme/index.ts';

function inTurn(music: Music): Music {
  return sequential(music.get(M.elements) ?? []);
}

function together(music: Music): Music {
  return simultaneous(music.get(M.elements) ?? []);
}

function ofElement(music: Music, measure: (element: Music) => Moment): Moment {
  const element = music.get(M.element);
  return element ? measure(element) : Moment.ZERO;
}

const MEASURES: Readonly<Record<string, (music: Music) => Moment>> = {
  'ly:music-sequence::cumulative-length-callback': (music) => musicLength(inTurn(music)),
  'ly:music-sequence::first-start-callback': (music) => musicStart(inTurn(music)),
  'ly:music-sequence::maximum-length-callback': (music) => musicLength(together(music)),
  'ly:music-sequence::minimum-start-callback': (music) => musicStart(together(music)),
  'ly:music-wrapper::length-callback': (music) => ofElement(music, musicLength),
  'ly:music-wrapper::start-callback': (music) => ofElement(music, musicStart),
  'ly:music::duration-length-callback': (music) => music.get(M.duration)?.length ?? Moment.ZERO,
};

/** The length and the start of music, each by one reading of its parts, whatever its own type. */
export const LENGTH_BINDINGS: readonly Definition[] = Object.entries(MEASURES).map(
  ([name, measure]) => primitive(name, [musicType], momentType, (_cx, music) => measure(music)),
);
