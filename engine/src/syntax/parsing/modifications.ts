import {
  ContextDefinition,
  ContextMod,
  type ContextOperation,
  Music,
  settingsIn,
} from '../../music/index.ts';
import { type Scm, Sym, UNSPECIFIED, plain } from '../../scheme/index.ts';
import type { TokenKind } from '../scanning/token.ts';
import { readTarget } from './assignments.ts';
import { readMusicOrValue } from './music.ts';
import { isComputed, isWord, keyName, readComputedValue, readName } from './names.ts';
import type { Parser } from './parser.ts';
import { readScalar } from './values.ts';

type NameOperation = Extract<ContextOperation, { name: string }>['kind'];

const NAME_OPERATIONS: Partial<Record<TokenKind, NameOperation>> = {
  '\\accepts': 'accepts',
  '\\denies': 'denies',
  '\\defaultchild': 'default-child',
  '\\alias': 'alias',
  '\\name': 'context-name',
  '\\type': 'translator-type',
  '\\description': 'description',
};

function readEngraver(p: Parser): Scm {
  if (!isComputed(p.next)) return readName(p, 'the name of an engraver');
  const value = readComputedValue(p);
  return value instanceof Sym ? value.name : plain(value);
}

function readWrittenOperation(p: Parser): ContextOperation | undefined {
  const first = p.next;
  const kind = NAME_OPERATIONS[first.kind];
  if (kind && p.accept(first.kind))
    return { kind, name: readName(p, 'a name'), origin: p.since(first) };
  if (p.accept('\\consists'))
    return { kind: 'consists', engraver: readEngraver(p), origin: p.since(first) };
  if (p.accept('\\remove'))
    return { kind: 'remove', engraver: readEngraver(p), origin: p.since(first) };
  if (!isWord(first) && first.kind !== 'string') return undefined;
  const path = readTarget(p).map(keyName);
  const value = readScalar(p);
  if (path.length > 1) p.fail('a grob property is changed with \\override', p.since(first));
  return { kind: 'assign', property: path[0], value, origin: p.since(first) };
}

/** The changes that a value makes to a context, if it is of a kind that can make any. */
function operationsIn(value: Scm): readonly ContextOperation[] | undefined {
  if (value instanceof ContextMod) return value.operations;
  if (value instanceof Music) return settingsIn(value).map(({ operation }) => operation);
  return value === UNSPECIFIED ? [] : undefined;
}

/** The body of `\with` or `\context`. The latter may name the definition that it starts from. */
export function readOperations(p: Parser): {
  base: ContextDefinition | undefined;
  /** Whether `#` gave the base: unlike `\` and `$`, it gives the thing itself and not a copy. */
  isBaseShared: boolean;
  operations: ContextOperation[];
} {
  let base: ContextDefinition | undefined;
  let isBaseShared = false;
  const operations: ContextOperation[] = [];
  const readItem = (): void => {
    const first = p.next;
    const written = readWrittenOperation(p);
    if (written) return void operations.push(written);
    const value = p.isAt('\\with') ? readModification(p) : readMusicOrValue(p);
    if (value instanceof ContextDefinition) [base, isBaseShared] = [value, first.kind === 'scheme'];
    else operations.push(...(operationsIn(value) ?? p.fail('not a context mod', p.since(first))));
  };
  p.inMode('notes', () => p.block(readItem));
  return { base, isBaseShared, operations };
}

/** `\with { ... }` or `\with \variable`. */
export function readModification(p: Parser): ContextMod {
  const first = p.take();
  if (!isComputed(p.next)) return new ContextMod(readOperations(p).operations);
  const operations = operationsIn(readComputedValue(p));
  return new ContextMod([...(operations ?? p.fail('not a context mod', p.since(first)))]);
}

/** All the modifications that stand before the music of a context. */
export function readModifications(p: Parser): ContextOperation[] {
  const operations: ContextOperation[] = [];
  for (;;) {
    const { kind, value } = p.next;
    if (kind === '\\with') operations.push(...readModification(p).operations);
    else if (value instanceof ContextMod && p.accept('value')) operations.push(...value.operations);
    else return operations;
  }
}
