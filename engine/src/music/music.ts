import { type Digest, type Location, once } from '../base/index.ts';
import { Pair, type Type, copyPairs, instanceType, listType, plainType } from '../scheme/index.ts';
import type { Setting } from './key.ts';
import { MUSIC_TYPES, type MusicName, type MusicTypeName } from './music-types.ts';
import { PropertyBag } from './property-bag.ts';

const typeSets = once(
  (): ReadonlyMap<string, ReadonlySet<string>> =>
    new Map(Object.entries(MUSIC_TYPES).map(([name, types]) => [name, new Set(types.split(' '))])),
);

/** A music expression. It is mutable, so whoever uses one twice copies it. */
export class Music extends PropertyBag {
  types: ReadonlySet<string>;

  constructor(
    public name: MusicName,
    origin?: Location,
    types: ReadonlySet<string> = typeSets().get(name) ?? new Set(),
  ) {
    super(origin);
    this.types = types;
  }

  is(type: MusicTypeName): boolean {
    return this.types.has(type);
  }

  /** Places this expression in the source. */
  at(origin: Location | undefined): this {
    this.origin = origin;
    return this;
  }

  /** Music of another kind with the same properties. */
  renamed(name: MusicName): Music {
    return new Music(name, this.origin).adopt(this);
  }

  /** A copy of this expression and of all the music and the lists within it. */
  clone(): Music {
    return new Music(this.name, this.origin, this.types).adopt(this).changeEach(cloneValue);
  }

  override digestInto(digest: Digest): void {
    digest.shared(this.types, (into, types) => into.addAll(types)).text(this.name);
    super.digestInto(digest);
  }
}

function cloneValue(value: object): object {
  if (value instanceof Music) return value.clone();
  if (value instanceof Pair) return copyPairs(value);
  return Array.isArray(value) && value[0] instanceof Music ? value.map(cloneValue) : value;
}

/** `music('SlurEvent', M.spanDirection.is(START))` */
export function music(name: MusicName, ...settings: Setting[]): Music {
  const made = new Music(name);
  for (const [key, value] of settings) made.set(key, value);
  return made;
}

export const musicType: Type<Music> = instanceType('ly:music?', 'music', Music);
export const postEventType: Type<Music> = plainType(
  'ly:event?',
  'post-event',
  (value) => value instanceof Music && value.is('post-event'),
);
export const musicListType: Type<readonly Music[]> = listType(
  musicType,
  'ly:music-list?',
  'list of music objects',
);
