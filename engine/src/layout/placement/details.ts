import { type Grob, P } from '../../interpret/index.ts';
import { hyphenate } from '../../music/index.ts';
import { type Scm, T, alist, entry } from '../../scheme/index.ts';

/** A `details` list, from numbers under the camel-case forms of their names. */
export function detailList(details: Readonly<Record<string, number>>): Scm {
  return alist(Object.fromEntries(Object.entries(details).map(([k, v]) => [hyphenate(k), v])));
}

/** Makes a reader of a grob's `details`. Each list is decoded once in a score, unless Scheme changes one. */
export function detailReader<Name extends string>(
  fallbacks: Readonly<Record<Name, number>>,
): (grob: Grob) => Readonly<Record<Name, number>> {
  const decoded = (): Map<Scm | undefined, [changes: number, Record<Name, number>]> => new Map();
  return (grob) => {
    const list = grob.get(P.details);
    const known = grob.sheet.cache(decoded);
    const found = known.get(list);
    if (found?.[0] === grob.cx.schemeChanges) return found[1];
    const details: Record<Name, number> = { ...fallbacks };
    for (const name of Object.keys(details) as Name[]) {
      details[name] = entry(list, hyphenate(name), T.number) ?? details[name];
    }
    known.set(list, [grob.cx.schemeChanges, details]);
    return details;
  };
}
