// Where the reviewer is. It lives in the address, so that Back, a reload and a link all keep it.
import { useEffect, useLayoutEffect, useRef, useState } from 'preact/hooks';

/** In milliseconds: how long a scroll or a zoom must rest to be remembered. */
const SETTLING = 120;

const FIELDS = [
  'case',
  'view',
  'status',
  'group',
  'words',
  'below',
  'tab',
  'page',
  'change',
  'mode',
] as const;

export type Place = Partial<Record<(typeof FIELDS)[number], string>>;

export interface Navigation {
  place: Place;
  /** A step that Back takes back. It leaves the case, unless it names one. */
  go(to: Place): void;
  /** A change within the step. */
  adjust(to: Place): void;
}

const OUT_OF_CASE: Place = { case: '', tab: '', page: '', change: '' };

function placeIn(address: string): Place {
  const fields = new URLSearchParams(address.slice(1));
  return Object.fromEntries(FIELDS.map((field) => [field, fields.get(field) || undefined]));
}

function addressOf(place: Place): string {
  const fields = FIELDS.map((field) => [field, place[field] ?? '']).filter(([, value]) => value);
  return `#${new URLSearchParams(fields)}`;
}

/** A browser refuses to write its history too often, as when a key is held; the page goes on. */
function record(how: 'pushState' | 'replaceState', state: unknown, address?: string): void {
  try {
    history[how](state, '', address);
  } catch (error) {
    if (!(error instanceof DOMException)) throw error;
  }
}

export function useNavigation(): Navigation {
  const [place, setPlace] = useState(() => placeIn(location.hash));
  const latest = useRef(location.hash);

  function arrive(address: string): void {
    latest.current = address;
    setPlace(placeIn(address));
  }

  useLayoutEffect(() => {
    const follow = (): void => arrive(location.hash);
    addEventListener('hashchange', follow);
    return () => removeEventListener('hashchange', follow);
  }, []);
  return {
    place,
    go(to) {
      const from = placeIn(latest.current);
      const address = addressOf({ ...from, ...OUT_OF_CASE, ...to });
      if (address !== addressOf(from)) record('pushState', null, address);
      arrive(address);
    },
    adjust(to) {
      const address = addressOf({ ...placeIn(latest.current), ...to });
      record('replaceState', history.state, address);
      arrive(address);
    },
  };
}

/** What this step of the history was left with: what is too fine for the address. */
export function recalled<T>(key: string): T | undefined {
  return history.state?.[key];
}

export function useRemember(key: string): (value: unknown) => void {
  const timer = useRef<number | undefined>(undefined);
  useEffect(() => () => clearTimeout(timer.current), []);
  return (value) => {
    const { hash } = location;
    clearTimeout(timer.current);
    timer.current = window.setTimeout(() => {
      if (location.hash === hash) record('replaceState', { ...history.state, [key]: value });
    }, SETTLING);
  };
}

/** The attributes of an element that comes back scrolled as it was left. */
export function useKeptScroll(): { ref: { current: HTMLElement | null }; onScroll(): void } {
  const ref = useRef<HTMLElement>(null);
  const remember = useRemember('scroll');
  useLayoutEffect(() => ref.current?.scrollTo(0, recalled<number>('scroll') ?? 0), [location.hash]);
  return { ref, onScroll: () => remember(ref.current?.scrollTop) };
}
