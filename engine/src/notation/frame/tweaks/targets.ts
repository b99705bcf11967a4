import type { Compilation } from '../../../base/index.ts';
import { GROB_KEY_REGISTRY } from '../../../interpret/index.ts';
import {
  type GrobPath,
  M,
  Music,
  addTweak,
  isGrobName,
  overridePath,
  splitGrobPath,
} from '../../../music/index.ts';
import { type Scm, SchemeError } from '../../../scheme/index.ts';

/** The grobs that a path such as `Staff.Clef` names, or those that some music makes. */
export type Target = readonly string[] | Music;

function badPath(cx: Compilation, path: readonly string[], advice: string): SchemeError {
  return new SchemeError(
    'wrong-type-arg',
    `bad grob property path ${path.join('.')}${advice}`,
    cx.location,
  );
}

export function grobPathFrom(cx: Compilation, path: readonly string[]): GrobPath {
  const split = splitGrobPath(path);
  if (split && split.properties.length > 0) return split;
  throw badPath(cx, path, '; write Grob.property or Context.Grob.property');
}

/** The properties of a tweak's path, without the grob that may come first. */
export function propertiesOf(path: readonly string[]): readonly string[] {
  return isGrobName(path[0]) ? path.slice(1) : path;
}

export function tweaked(cx: Compilation, path: readonly string[], value: Scm, music: Music): Music {
  const [property] = propertiesOf(path);
  if (property === undefined) throw badPath(cx, path, '; a property must follow the grob');
  if (cx.use(GROB_KEY_REGISTRY).require(property, cx.location)) addTweak(music, path, value);
  return music;
}

/** An override for a path, and a tweak for music. */
export function changed(
  cx: Compilation,
  path: readonly string[],
  value: Scm,
  target: Target,
): Music {
  if (target instanceof Music) return tweaked(cx, path, value, target);
  const { context, grob, properties } = grobPathFrom(cx, [...target, ...path]);
  const override = overridePath(context, grob, properties, value);
  override.get(M.element)?.at(cx.location);
  return override;
}
