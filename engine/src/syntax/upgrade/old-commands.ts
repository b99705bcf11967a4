import { START, STOP } from '../../base/index.ts';
import {
  M,
  type Music,
  type MusicName,
  callNamed,
  command,
  music,
  sequential,
  setByPath,
  spanEvent,
} from '../../music/index.ts';
import { type Definition, type Scm, sym } from '../../scheme/index.ts';

function setOnce(property: string, value: Scm): Music {
  const setting = setByPath([property], value) as Music;
  setting.get(M.element)?.set(M.once, true);
  return setting;
}

/** The old `\cresc` and `\dim` stood before their note, and not after it. */
function oldTextDynamic(word: string, kind: MusicName, property: string): Definition[] {
  const alone = (direction: number): Music =>
    music('EventChord', M.elements.is([spanEvent(kind, direction)]));
  return [
    command(`deprecated${word}`, (cx) =>
      sequential([
        alone(START),
        setOnce(`${property}Text`, callNamed(cx, 'make-italic-markup', [`${word}.`])),
        setOnce(`${property}Spanner`, sym('text')),
      ]),
    ),
    command(`deprecatedend${word}`, () => sequential([alone(STOP)])),
  ];
}

/** Commands that exist only for upgraded files to use. */
export const OLD_COMMANDS: readonly Definition[] = [
  ...oldTextDynamic('cresc', 'CrescendoEvent', 'crescendo'),
  ...oldTextDynamic('dim', 'DecrescendoEvent', 'decrescendo'),
];
