import type { Digest, Location } from '../base/index.ts';
import { Module, type Scm, T, type Type, as, instanceType } from '../scheme/index.ts';
import { ContextDefinition } from './context-definition.ts';
import type { PaperVariable } from './paper-variables.ts';

export type OutputKind = 'paper' | 'layout' | 'midi';

/**
 * A `\paper`, `\layout` or `\midi` block. Context definitions are variables of its scope, under
 * their names. What it does not set itself, it takes from its parent: a layout from the paper.
 */
export class OutputDefinition {
  parent: OutputDefinition | undefined;
  origin: Location | undefined;

  constructor(
    readonly kind: OutputKind,
    readonly scope: Module = new Module(),
  ) {}

  clone(): OutputDefinition {
    const copy = new OutputDefinition(this.kind, new Module().copyFrom(this.scope));
    copy.parent = this.parent;
    copy.origin = this.origin;
    return copy;
  }

  /** Any variable, by a name that a file has given. */
  named(name: string): Scm | undefined {
    return this.scope.own(name) ?? this.parent?.named(name);
  }

  lookup(name: PaperVariable): Scm | undefined {
    return this.named(name);
  }

  /** The variable in its typed form, if it is set and of that type. */
  get<Value>(name: PaperVariable, type: Type<Value>): Value | undefined {
    return as(type, this.lookup(name));
  }

  number(name: PaperVariable<number>, fallback: number = 0): number {
    return this.get(name, T.number) ?? fallback;
  }

  flag(name: PaperVariable<boolean>): boolean {
    return this.lookup(name) === true;
  }

  set(name: string, value: Scm): void {
    this.scope.define(name, value);
  }

  context(name: string): ContextDefinition | undefined {
    const found = this.named(name);
    return found instanceof ContextDefinition ? found : undefined;
  }

  get contexts(): ContextDefinition[] {
    const values = [...this.scope.variables.values()].map((variable) => variable.value);
    return values.filter((value) => value instanceof ContextDefinition);
  }

  digestInto(digest: Digest): void {
    digest.text(this.kind).add(this.scope).add(this.parent);
  }
}

export const outputDefinitionType: Type<OutputDefinition> = instanceType(
  'ly:output-def?',
  'output definition',
  OutputDefinition,
);
