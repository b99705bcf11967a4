import type { Compilation } from './base/index.ts';
import { PROPERTY_WATCH, UNREAD_SETTINGS } from './interpret/index.ts';

/** How many properties the profile lists. */
const MOST_COMPUTED = 40;

/**
 * Turns on `check-internal-types` and `profile-property-accesses`, if they are asked for. What it
 * gives is to be called at the end, and also names the properties that were set in vain.
 */
export function watchProperties(cx: Compilation): () => void {
  const [checks, counts] = [cx.flag('check-internal-types'), cx.flag('profile-property-accesses')];
  const tally = new Map<string, number>();
  if (checks || counts) {
    cx.use(PROPERTY_WATCH).onComputed = (grob, key, value) => {
      const name = `${grob.name}.${key.name}`;
      tally.set(name, (tally.get(name) ?? 0) + 1);
      if (!checks || value === undefined || value === null || value === false) return;
      if (Number.isNaN(value) || !key.type.test(key.type.encode(value))) {
        grob.warn(
          `type check for \`${name}' failed; it must be of type \`${key.type.description}'`,
        );
      }
    };
  }
  return () => {
    cx.use(UNREAD_SETTINGS).report();
    if (!counts) return;
    const rows = [...tally].sort((a, b) => b[1] - a[1]).slice(0, MOST_COMPUTED);
    const table = rows.map(([name, count]) => `\n${String(count).padStart(9)} ${name}`);
    cx.diagnostics.message(`Grob properties computed most often:${table.join('')}`);
  };
}
