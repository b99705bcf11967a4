import { type Compilation, type Location, Slot, spoil } from '../../base/index.ts';
import type { Key } from '../../music/index.ts';

/**
 * The properties that a file has set though the engraver never reads them. Its own Scheme code may,
 * so they are reported only at the end.
 */
class UnreadSettings {
  private readonly places = new Map<Key<unknown>, Location>();
  private readonly asked = new Set<Key<unknown>>();

  constructor(private readonly cx: Compilation) {}

  /** Built-in settings have no place. */
  noteSet(key: Key<unknown>, location: Location | undefined): void {
    if (!key.type.isUnread || !location) return;
    spoil(this.cx);
    if (!this.places.has(key)) this.places.set(key, location);
  }

  noteRead(key: Key<unknown>): void {
    if (key.type.isUnread) this.asked.add(key);
  }

  report(): void {
    for (const [key, location] of this.places) {
      if (this.asked.has(key)) continue;
      this.cx.diagnostics.unsupported(`the property \`${key.name}'`, location);
    }
  }
}

export const UNREAD_SETTINGS: Slot<UnreadSettings> = new Slot(
  (cx) => new UnreadSettings(cx),
  'scratch',
);
