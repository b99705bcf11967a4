import type { Location } from '../base/index.ts';
import { type Procedure, type Scm, type Type, instanceType } from '../scheme/index.ts';

/** A change to the properties of a context or of its grobs. Values are in their Scheme form. */
export type PropertyOperation = { readonly origin?: Location } & (
  | { readonly kind: 'assign'; readonly property: string; readonly value: Scm }
  | { readonly kind: 'unset'; readonly property: string }
  | {
      readonly kind: 'push';
      readonly grob: string;
      readonly path: readonly string[];
      readonly value: Scm;
    }
  | { readonly kind: 'pop'; readonly grob: string; readonly path: readonly string[] }
  | { readonly kind: 'apply'; readonly procedure: Procedure }
);

/** An engraver by its name, or one written in Scheme: a procedure or an association list. */
export type EngraverReference = string | Scm;

type NameOperationKind =
  | 'accepts'
  | 'denies'
  | 'default-child'
  | 'alias'
  | 'context-name'
  | 'translator-type'
  | 'description';

/** One entry of a `\with` or `\context` block. */
export type ContextOperation =
  | PropertyOperation
  | {
      readonly kind: 'consists' | 'remove';
      readonly engraver: EngraverReference;
      readonly origin?: Location;
    }
  | { readonly kind: NameOperationKind; readonly name: string; readonly origin?: Location };

/** The value of `\with { ... }`. */
export class ContextMod {
  constructor(public operations: ContextOperation[] = []) {}
}

/** The long lists of a definition that is being made, which are changed in place. */
interface GrowingLists {
  readonly consists: EngraverReference[];
  readonly operations: PropertyOperation[];
}

/** How to make one type of context. Definitions are immutable. */
export class ContextDefinition {
  name: string = '';
  translatorType: string = 'Engraver_group';
  description: string = '';
  defaultChild: string | undefined;
  aliases: readonly string[] = [];
  accepts: readonly string[] = [];
  /** In the order in which they are run. */
  consists: readonly EngraverReference[] = [];
  /** Where the input names an engraver, for messages about it. */
  origins: ReadonlyMap<EngraverReference, Location> = new Map();
  operations: readonly PropertyOperation[] = [];

  /** A new definition: this one with the operations applied. */
  modified(operations: readonly ContextOperation[]): ContextDefinition {
    const copy = Object.assign(new ContextDefinition(), this);
    const lists = { consists: [...this.consists], operations: [...this.operations] };
    for (const operation of operations) copy.apply(operation, lists);
    return Object.assign(copy, lists);
  }

  isAlias(name: string): boolean {
    return (
      name === this.name || this.aliases.includes(name) || (name === 'Bottom' && this.isBottom)
    );
  }

  get isBottom(): boolean {
    return this.defaultChild === undefined;
  }

  /** Only for a copy that is being made. */
  protected apply(operation: ContextOperation, lists: GrowingLists): void {
    switch (operation.kind) {
      case 'consists':
        remove(lists.consists, underOneName(operation.engraver));
        lists.consists.push(underOneName(operation.engraver));
        if (operation.origin) {
          this.origins = new Map(this.origins).set(operation.engraver, operation.origin);
        }
        break;
      case 'remove':
        remove(lists.consists, underOneName(operation.engraver));
        break;
      case 'default-child':
        this.defaultChild = operation.name;
        this.accepts = [operation.name, ...without(this.accepts, operation.name)];
        break;
      case 'accepts':
        if (this.accepts.includes(operation.name)) break;
        // What the input adds is tried before the built-in choices, but after the default child.
        this.accepts = this.accepts.toSpliced(
          operation.origin ? Number(!this.isBottom) : Infinity,
          0,
          operation.name,
        );
        break;
      case 'denies':
        this.accepts = without(this.accepts, operation.name);
        if (this.defaultChild === operation.name) this.defaultChild = undefined;
        break;
      case 'alias':
        this.aliases = [...this.aliases, operation.name];
        break;
      case 'context-name':
        this.name = operation.name;
        break;
      case 'translator-type':
        this.translatorType = operation.name;
        break;
      case 'description':
        this.description = operation.name;
        break;
      default:
        lists.operations.push(operation);
    }
  }
}

/** 2.26 renamed an engraver. Either name works in both dialects. */
function underOneName(engraver: EngraverReference): EngraverReference {
  return engraver === 'Apply_output_engraver' ? 'Output_property_engraver' : engraver;
}

function remove<T>(items: T[], item: T): void {
  const index = items.indexOf(item);
  if (index >= 0) items.splice(index, 1);
}

function without<T>(items: readonly T[], item: T): T[] {
  return items.filter((each) => each !== item);
}

export const contextModType: Type<ContextMod> = instanceType(
  'ly:context-mod?',
  'context modification',
  ContextMod,
);
export const contextDefinitionType: Type<ContextDefinition> = instanceType(
  'ly:context-def?',
  'context definition',
  ContextDefinition,
);
