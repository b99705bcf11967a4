import {
  CONTEXT_KEY_REGISTRY,
  type Context,
  type Grob,
  eventEnd,
  findNear,
} from '../../../interpret/index.ts';
import { busyGrobs } from '../../frame/columns/index.ts';
import { C } from './words.ts';

/** Whether a voice is within a melisma. A context of several voices is when they all are. */
export function isInMelisma(context: Context): boolean {
  if (context.children.length > 0) return context.children.every(isInMelisma);
  const keys = context.cx.use(CONTEXT_KEY_REGISTRY);
  return (context.get(C.melismaBusyProperties) ?? []).some((name) => {
    const key = keys.find(name);
    return key !== undefined && context.get(key) === true;
  });
}

/** The voice that a line of lyrics is sung to, if it has one. */
export function singerOf(lyrics: Context): Context | undefined {
  const known = lyrics.get(C.associatedVoiceContext);
  if (known) return known.hasEnded ? undefined : known;
  const guessed = lyrics.get(C.searchForVoice) ? lyrics.id.replace(/-[^-]*$/u, '') : undefined;
  const id = lyrics.get(C.associatedVoice) ?? guessed;
  const type = lyrics.get(C.associatedVoiceType) ?? 'Voice';
  return id === undefined ? undefined : findNear(lyrics, { type, id });
}

/** The note that the singer starts at this moment. */
export function sungHead(lyrics: Context): Grob | undefined {
  const { now } = lyrics;
  return busyGrobs(singerOf(lyrics)).find(({ grob, end }) => {
    const { event } = grob;
    return grob.has('note-head-interface') && event && eventEnd(event, now).equals(end);
  })?.grob;
}
