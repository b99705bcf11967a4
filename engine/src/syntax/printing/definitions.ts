import type { Compilation } from '../../base/index.ts';
import {
  type Music,
  callNamed,
  musicFunction,
  musicType,
  syntaxFunction,
} from '../../music/index.ts';
import {
  type Definition,
  OUTPUT_PORT,
  type Scm,
  T,
  optional,
  primitive,
  writeTo,
} from '../../scheme/index.ts';
import { READING } from '../reading.ts';
import { MusicPrinter } from './music.ts';
import { writtenValue } from './values.ts';

function asInput(cx: Compilation, music: Music): string {
  return new MusicPrinter(cx.use(READING).noteNames).print(music);
}

function displayScheme<Value extends Scm>(
  cx: Compilation,
  port: Scm | undefined,
  value: Value,
): Value {
  writeTo(cx, port, '\n');
  callNamed(cx, 'display-scheme-music', port === undefined ? [value] : [value, port]);
  return value;
}

export const PRINTING_DEFINITIONS: readonly Definition[] = [
  musicFunction(
    'displayLilyMusic',
    'Prints music as input.',
    [optional(OUTPUT_PORT), musicType],
    (cx, port, music) => {
      writeTo(cx, port, `\n${asInput(cx, music)}\n`);
      return music;
    },
  ),
  musicFunction(
    'displayMusic',
    'Prints the Scheme that makes some music.',
    [optional(OUTPUT_PORT), musicType],
    displayScheme<Music>,
  ),
  syntaxFunction(
    'displayScheme',
    'Prints the Scheme that makes a value.',
    [optional(OUTPUT_PORT), T.any],
    T.any,
    displayScheme<Scm>,
  ),
  primitive('display-lily-music', [musicType, optional(OUTPUT_PORT)], T.any, (cx, music, port) =>
    writeTo(cx, port, `${asInput(cx, music)}\n`),
  ),
  primitive('music->lily-string', [musicType], T.string, asInput),
  primitive('value->lily-string', [T.any], T.string, (_cx, value) => writtenValue(value)),
];
