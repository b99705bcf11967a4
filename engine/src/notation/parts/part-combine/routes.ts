import type { EventClass, Moment } from '../../../music/index.ts';
import type { Passage } from './passages.ts';
import type { Texture } from './textures.ts';

export type VoiceName = 'one' | 'two' | 'shared' | 'solo' | 'null';

/** The voices that the two parts play in from a moment on, and the text that announces it. */
export interface Route {
  readonly moment: Moment;
  readonly voices: readonly [VoiceName, VoiceName];
  readonly announcement: EventClass | undefined;
}

const VOICES: Readonly<Record<Texture, Route['voices']>> = {
  apart: ['one', 'two'],
  'apart-silence': ['one', 'two'],
  chords: ['shared', 'shared'],
  unisono: ['shared', 'null'],
  unisilence: ['shared', 'null'],
  silence1: ['shared', 'null'],
  silence2: ['null', 'shared'],
  solo1: ['solo', 'null'],
  solo2: ['null', 'solo'],
};

const ANNOUNCEMENTS: { readonly [Name in Texture]?: EventClass } = {
  solo1: 'solo-one-event',
  solo2: 'solo-two-event',
  unisono: 'unisono-event',
};

/**
 * What both parts have alike is taken from the part that was last printed alone. A text is not
 * repeated after rests.
 */
export function routesOf(passages: readonly Passage[]): Route[] {
  let isSecondLeading = false;
  let played: Texture | undefined;
  return passages.map(({ moment, texture }) => {
    const isAlike = texture === 'unisono' || texture === 'unisilence';
    const voices = isAlike && isSecondLeading ? VOICES.silence2 : VOICES[texture];
    if (voices.includes('null')) isSecondLeading = voices[0] === 'null';
    const announcement = texture === played ? undefined : ANNOUNCEMENTS[texture];
    if (!texture.includes('silence')) played = texture;
    return { moment, voices, announcement };
  });
}
