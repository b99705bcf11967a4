import type { Location } from '../../base/index.ts';
import {
  type GrobPath,
  type Music,
  overridePath,
  revertProperty,
  setByPath,
  splitGrobPath,
  unsetByPath,
  M,
  musicType,
} from '../../music/index.ts';
import { type Scm, T } from '../../scheme/index.ts';
import type { Token } from '../scanning/token.ts';
import type { Expression } from './music.ts';
import { keyName, readKeys } from './names.ts';
import type { Parser } from './parser.ts';
import { PartialFunction, whenComplete } from './partial-functions.ts';
import { readScalar } from './values.ts';

function located(specified: Music, place: Location): Music {
  specified.get(M.element)?.at(place);
  return specified.at(place);
}

/** A path, whose properties may still be written the old way: `Stem #'direction`. */
function readGrobPath(p: Parser, isOverride: boolean): GrobPath {
  const first = p.next;
  const keys = readKeys(p).map(keyName);
  const lacksProperty = (): boolean => splitGrobPath(keys)?.properties.length === 0;
  if (p.isAt('scheme') && (isOverride || lacksProperty())) {
    const place = p.placeOf(p.next);
    do keys.push(...readKeys(p).map(keyName));
    while (isOverride && p.isAt('scheme'));
    const problem = `deprecated: missing \`.' in property path ${keys.join('.')}`;
    p.cx.diagnostics.warning(problem, place);
  }
  const path = splitGrobPath(keys);
  if (path && path.properties.length > 0) return path;
  const form = 'write Grob.property or Context.Grob.property';
  return p.fail(`bad grob property path ${keys.join('.')}; ${form}`, p.since(first));
}

/** Reads `= value` and builds the command, now or when a function made by `\etc` is called. */
function withValue(p: Parser, first: Token, build: (value: Scm) => Music): Expression {
  p.expect('=');
  const place = p.placeOf(first);
  if (p.accept('\\etc')) return whenComplete([T.any], (value: Scm) => located(build(value), place));
  const value = readScalar(p);
  if (!(value instanceof PartialFunction && p.wasCutShort))
    return located(build(value), p.since(first));
  return value.followedBy(musicType, (_cx, made) => located(build(made), place));
}

export function readOverride(p: Parser): Expression {
  const first = p.take();
  const { context, grob, properties } = readGrobPath(p, true);
  return withValue(p, first, (value) => overridePath(context, grob, properties, value));
}

export function readRevert(p: Parser): Music {
  const first = p.take();
  const { context, grob, properties } = readGrobPath(p, false);
  return located(revertProperty(context, grob, ...properties), p.since(first));
}

function readContextPath(p: Parser): string[] {
  const first = p.next;
  const path = readKeys(p).map(keyName);
  if (path.length === 1 || path.length === 2) return path;
  const cure = 'write property or Context.property; grobs are changed with \\override';
  return p.fail(`bad context property path ${path.join('.')}; ${cure}`, p.since(first));
}

export function readSet(p: Parser): Expression {
  const first = p.take();
  const path = readContextPath(p);
  return withValue(p, first, (value) => setByPath(path, value) as Music);
}

export function readUnset(p: Parser): Music {
  const first = p.take();
  return located(unsetByPath(readContextPath(p)) as Music, p.since(first));
}
