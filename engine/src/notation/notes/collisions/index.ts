import type { Notation } from '../../../interpret/index.ts';
import { type Key, command, overrideProperty, revertProperty } from '../../../music/index.ts';
import type { Definition } from '../../../scheme/index.ts';
import { COLLISION_ENGRAVER, REST_COLLISION_ENGRAVER } from './engravers.ts';
import { NOTE_COLLISION } from './note-collision.ts';
import { REST_COLLISION } from './rest-collision.ts';
import { P, WORDS } from './words.ts';

function mergeCommands(name: string, key: Key<boolean>): Definition[] {
  return [
    command(`${name}On`, () => overrideProperty('Staff', 'NoteCollision', key, true)),
    command(`${name}Off`, () => revertProperty('Staff', 'NoteCollision', key.name)),
  ];
}

export const COLLISIONS: Notation = {
  name: 'collisions',
  words: WORDS,
  grobs: [NOTE_COLLISION, REST_COLLISION],
  engravers: [COLLISION_ENGRAVER, REST_COLLISION_ENGRAVER],
  definitions: [
    ...mergeCommands('mergeDifferentlyDotted', P.mergeDifferentlyDotted),
    ...mergeCommands('mergeDifferentlyHeaded', P.mergeDifferentlyHeaded),
  ],
};
