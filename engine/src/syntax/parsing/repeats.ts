import { didYouMean } from '../../base/index.ts';
import { M, Music, REPEAT_KINDS, elementsOf, makeRepeat, musicType } from '../../music/index.ts';
import { T, as } from '../../scheme/index.ts';
import {
  type Expression,
  expectExpression,
  expectMusic,
  readExpression,
  readMusicOrValue,
} from './music.ts';
import { isComputed, readComputedValue, readName } from './names.ts';
import type { Parser } from './parser.ts';
import { whenComplete } from './partial-functions.ts';

export function readCount(p: Parser): number {
  const token = p.next;
  if (token.kind === 'integer') return p.take().value as number;
  if (!isComputed(token)) p.unexpected('a number');
  return as(T.index, readComputedValue(p)) ?? p.fail('not an unsigned integer', p.since(token));
}

/** The endings after `\alternative`. */
function readEndings(p: Parser): readonly Music[] {
  return elementsOf(expectMusic(p, p.next, readExpression(p)));
}

export function readAlternative(p: Parser): Music {
  const first = p.take();
  const endings = readEndings(p);
  return p.make('SequentialAlternativeMusic', first).set(M.elements, endings);
}

export function readRepeat(p: Parser): Expression {
  const first = p.take();
  const name = readName(p, 'a kind of repeat');
  if (!REPEAT_KINDS.has(name)) {
    const hint =
      didYouMean(name, REPEAT_KINDS.keys()) || '; use volta, unfold, percent, tremolo or segno';
    p.cx.diagnostics.warning(`unknown repeat type \`${name}'${hint}`, p.since(first));
  }
  const repeat = (count: number, body: Music, endings?: readonly Music[]): Music => {
    p.cx.location = p.since(first);
    const kind = REPEAT_KINDS.get(name) ?? 'VoltaRepeatedMusic';
    return makeRepeat(p.cx, kind, count, body, endings).at(p.cx.location);
  };
  if (p.accept('\\etc')) return whenComplete([T.index, musicType], repeat);
  const count = readCount(p);
  if (p.accept('\\etc')) return whenComplete([musicType], (body: Music) => repeat(count, body));
  const body = expectExpression(p, p.next, readMusicOrValue(p));
  if (!(body instanceof Music)) {
    return body.followedBy(musicType, (_cx, made) => repeat(count, expectMusic(p, first, made)));
  }
  return repeat(count, body, p.acceptSequel('\\alternative') ? readEndings(p) : []);
}
