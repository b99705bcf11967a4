import { DEFAULT_LANGUAGE } from '../syntax/index.ts';
import { builtIn, contexts, definedIn, markupCommand } from './built-ins.ts';
import { type Mention, includesIn, mentionsIn } from './names.ts';
import type { Source } from './source.ts';
import { type Token, nameIn } from './tokens.ts';

/** Finds the file that a source includes by a name. `language` is that of the note names there. */
export type Includer = (name: string, from: Source, language: string) => Source | undefined;

export interface Located {
  readonly source: Source;
  readonly mention: Mention;
}

/** A `\layout` sees the variables of the `\paper`. */
function isVisible(definition: Mention, use: Mention): boolean {
  const { scope } = definition;
  return !scope || scope === use.scope || (scope === '\\paper' && use.scope === '\\layout');
}

function isInScheme({ token }: Mention): boolean {
  for (let block = token.block; block; block = block.opener.block) {
    if (block.mode === 'scheme') return true;
  }
  return false;
}

/** A main file with all that it includes. */
export class Project {
  readonly sources: Set<Source> = new Set();
  /** The names of the includes that are no file of the user's. */
  readonly otherIncludes: string[] = [];
  /** The language of note names that the files have chosen last, if they choose one. */
  language: string | undefined;
  private readonly bindings = new Map<string, ReadonlyMap<Mention, Located>>();
  /** By name, in the order of reading. A definition takes effect at its end, and stands there. */
  private readonly mentions = new Map<string, Located[]>();

  constructor(
    readonly main: Source,
    private readonly includer: Includer = () => undefined,
  ) {
    this.read(main);
  }

  /** Each name that the files define for all to use, at its latest definition. */
  get definitions(): Located[] {
    return [...this.mentions.values()].flatMap((all) =>
      (['variable', 'markup'] as const).flatMap(
        (space) =>
          all.findLast(
            ({ mention }) => mention.extent && mention.space === space && !mention.scope,
          ) ?? [],
      ),
    );
  }

  /** Whether the main file has a score, and needs no command from a file that includes it. */
  get standsAlone(): boolean {
    const isKnown = (mention: Mention): boolean =>
      mention.token.kind !== 'command' ||
      mention.scope !== undefined ||
      builtIn(mention.name) !== undefined ||
      contexts().has(mention.name) ||
      this.definitionOf(mention) !== undefined ||
      this.otherIncludes.some((file) => definedIn(file)?.has(mention.name));
    const hasScore = this.main.items.some(({ pair }) =>
      /^\\(score|book|bookpart)$/.test(pair?.head?.text ?? ''),
    );
    return hasScore && [...this.sources].every((source) => mentionsIn(source).every(isKnown));
  }

  /** The definition that is in force at a mention. */
  definitionOf(mention: Mention): Located | undefined {
    return this.bindingsOf(mention.name).get(mention);
  }

  /** All mentions of the same thing. A variable that is defined again is still the same. */
  referencesTo(mention: Mention): Located[] {
    const bindings = this.bindingsOf(mention.name);
    const meant = bindings.get(mention)?.mention;
    return (this.mentions.get(mention.name) ?? []).filter((each) => {
      const own = bindings.get(each.mention)?.mention;
      if (!meant || !own) return !meant && !own && each.mention.space === mention.space;
      return (
        own.space === meant.space && (typeof own.space !== 'string' || own.scope === meant.scope)
      );
    });
  }

  /** Whether any file has a name, for whatever. */
  mentionsName(name: string): boolean {
    return this.mentions.has(name);
  }

  private bindingsOf(name: string): ReadonlyMap<Mention, Located> {
    const known = this.bindings.get(name);
    if (known) return known;
    const all = this.mentions.get(name) ?? [];
    const definitions = all.filter(({ mention }) => mention.extent);
    const bindings = new Map<Mention, Located>();
    const earlier: Located[] = [];
    for (const located of all) {
      const use = located.mention;
      if (use.extent) earlier.push(located);
      // Without the file that defines it, a name in markup may have been taken for either kind.
      const isLoose = use.token.mode === 'markup' && !markupCommand(name);
      const fits = ({ mention }: Located): boolean =>
        typeof mention.space !== 'string'
          ? mention.space === use.space
          : (isLoose || mention.space === use.space) && isVisible(mention, use);
      // A procedure may use what is defined after it; elsewhere such a name is still the built-in one.
      const isBuiltIn = use.space === 'markup' ? markupCommand(name) : builtIn(name) !== undefined;
      const looksAhead = isInScheme(use) || !isBuiltIn;
      const found = earlier.findLast(fits) ?? (looksAhead ? definitions.find(fits) : undefined);
      if (found) bindings.set(use, found);
    }
    this.bindings.set(name, bindings);
    return bindings;
  }

  private read(source: Source): void {
    this.sources.add(source);
    if (source.languages.length > 1) this.language = source.languages.at(-1);
    const placeOf = (step: Mention | Token): number =>
      'token' in step && step.token.kind === 'target' ? (step.extent?.end ?? 0) : step.start;
    const steps = [...mentionsIn(source), ...includesIn(source)];
    for (const step of steps.sort((a, b) => placeOf(a) - placeOf(b))) {
      if ('token' in step) {
        const all = this.mentions.get(step.name) ?? [];
        this.mentions.set(step.name, all);
        all.push({ source, mention: step });
        continue;
      }
      const included = this.includer(nameIn(step), source, this.language ?? DEFAULT_LANGUAGE);
      if (!included) this.otherIncludes.push(nameIn(step));
      else if (!this.sources.has(included)) this.read(included);
    }
  }
}
