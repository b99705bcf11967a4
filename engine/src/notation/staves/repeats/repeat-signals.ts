import {
  type Context,
  bottomOf,
  contextChange,
  findOrCreate,
  streamEvent,
} from '../../../interpret/index.ts';
import type { EventClass, Music, Setting } from '../../../music/index.ts';

/** Music that takes no time, and runs a function in the context that it is played in. */
export function doing(run: (context: Context) => void): Music {
  return contextChange('repeat-signal', run);
}

/**
 * Music that sends an event on behalf of a repeat. A repeat may hold whole staves, so the event
 * goes down to a voice that is there, but makes none.
 */
export function signal(cause: Music, eventClass: EventClass, ...settings: Setting[]): Music {
  return doing((context) => {
    let target = context.parent
      ? context
      : (findOrCreate(context, { type: 'Score', id: '' }) ?? context);
    while (target.children.length > 0) target = target.children[0];
    target.send(streamEvent(eventClass, cause.origin, ...settings));
  });
}

export function sendToVoice(
  context: Context,
  cause: Music,
  eventClass: EventClass,
  ...settings: Setting[]
): void {
  bottomOf(context).send(streamEvent(eventClass, cause.origin, ...settings));
}
