import {
  BOTTOM,
  type ContextOperation,
  M,
  type Music,
  propertyOperationOf,
} from '../../music/index.ts';
import { quoted, writtenValue } from './values.ts';

const NAME_KEYWORDS: Readonly<Record<string, string>> = {
  'default-child': 'defaultchild',
  'context-name': 'name',
  'translator-type': 'type',
};

/** An operation as a `\with` block has it; with a context, as music has it. */
export function printOperation(operation: ContextOperation, context?: string): string {
  const prefix = context === undefined || context === BOTTOM ? '' : `${context}.`;
  switch (operation.kind) {
    case 'assign':
      return `${context ? '\\set ' : ''}${prefix}${operation.property} = ${writtenValue(operation.value)}`;
    case 'unset':
      return `\\unset ${prefix}${operation.property}`;
    case 'push':
      return `\\override ${prefix}${[operation.grob, ...operation.path].join('.')} = ${writtenValue(operation.value)}`;
    case 'pop':
      return `\\revert ${prefix}${[operation.grob, ...operation.path].join('.')}`;
    case 'apply':
      return `\\applyContext ${writtenValue(operation.procedure)}`;
    case 'consists':
    case 'remove':
      return `\\${operation.kind} ${writtenValue(operation.engraver)}`;
    default:
      return `\\${NAME_KEYWORDS[operation.kind] ?? operation.kind} ${quoted(operation.name)}`;
  }
}

/** `\set`, `\override` or their like, if the music is one. */
export function printSetting(instruction: Music, context: string): string | undefined {
  const operation = propertyOperationOf(instruction);
  if (!operation || (operation.kind === 'apply' && context !== BOTTOM)) return undefined;
  const isTemporary = operation.kind === 'push' && !instruction.get(M.popFirst);
  const scope = instruction.get(M.once) ? '\\once ' : isTemporary ? '\\temporary ' : '';
  return scope + printOperation(operation, context);
}
