import { type Compilation, Slot } from '../base/index.ts';

interface TagGroup {
  /** The tags that it was defined with. They name it even after it has changed. */
  readonly founders: readonly string[];
  tags: readonly string[];
}

function areSame(a: readonly string[], b: readonly string[]): boolean {
  return a.every((tag) => b.includes(tag)) && b.every((tag) => a.includes(tag));
}

function notFound(tags: readonly string[]): string {
  return `tag group (${tags.join(' ')}) not found`;
}

/** The tags that are in no group form one together. A change gives its problem, if it has one. */
class TagGroups {
  private groups: TagGroup[] = [];

  /** The tags of the group that a tag is in. */
  of(tag: string): readonly string[] | undefined {
    return this.groups.find(({ tags }) => tags.includes(tag))?.tags;
  }

  has(tags: readonly string[]): boolean {
    return this.named(tags) !== undefined;
  }

  define(tags: readonly string[]): string | undefined {
    const same = this.groups.find((group) => areSame(group.tags, tags));
    const problem = this.clash(tags, same);
    if (!problem && !same) this.groups.push({ founders: tags, tags });
    return problem;
  }

  add(name: readonly string[], more: readonly string[]): string | undefined {
    const group = this.named(name);
    if (!group) return notFound(name);
    const problem = this.clash(more, group);
    if (!problem) group.tags = [...new Set([...group.tags, ...more])];
    return problem;
  }

  remove(name: readonly string[], unwanted: readonly string[]): string | undefined {
    const group = this.named(name);
    if (group) group.tags = group.tags.filter((tag) => !unwanted.includes(tag));
    return group ? undefined : notFound(name);
  }

  dissolve(name: readonly string[]): string | undefined {
    const group = this.named(name);
    this.groups = this.groups.filter((each) => each !== group);
    return group ? undefined : notFound(name);
  }

  dissolveAll(): void {
    this.groups = [];
  }

  /** What has one of the wanted tags stays, and so does what has no tag from any of their groups. */
  keeps(wanted: readonly string[], tags: readonly string[]): boolean {
    if (tags.some((tag) => wanted.includes(tag))) return true;
    return !tags.some((tag) => wanted.some((other) => this.of(other) === this.of(tag)));
  }

  private named(name: readonly string[]): TagGroup | undefined {
    return (
      this.groups.find(({ tags }) => areSame(tags, name)) ??
      this.groups.find(({ founders }) => areSame(founders, name))
    );
  }

  private clash(tags: readonly string[], own: TagGroup | undefined): string | undefined {
    const other = this.groups.find(
      (group) => group !== own && tags.some((tag) => group.tags.includes(tag)),
    );
    return other && `conflicting tag group (${other.tags.join(' ')})`;
  }
}

const TAG_GROUPS = new Slot(() => new TagGroups(), 'setting');

export function tagGroupsOf(cx: Compilation): TagGroups {
  return cx.use(TAG_GROUPS);
}
