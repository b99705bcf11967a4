// Where the reviewer is. It lives in the address, so that Back, a reload and a link all keep it.
import { useEffect, useLayoutEffect, useRef, useState } from 'preact/hooks';

/** Browsers limit how often the history may be written. In milliseconds. */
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

function placeInAddress(): Place {
  const fields = new URLSearchParams(location.hash.slice(1));
  return Object.fromEntries(FIELDS.map((field) => [field, fields.get(field) || undefined]));
}

function addressOf(place: Place): string {
  const fields = FIELDS.map((field) => [field, place[field] ?? '']).filter(([, value]) => value);
  return `#${new URLSearchParams(fields)}`;
}

export function useNavigation(): Navigation {
  const [place, setPlace] = useState(placeInAddress);
  useLayoutEffect(() => {
    const follow = (): void => setPlace(placeInAddress());
    addEventListener('hashchange', follow);
    return () => removeEventListener('hashchange', follow);
  }, []);
  return {
    place,
    go(to) {
      const address = addressOf({ ...placeInAddress(), ...OUT_OF_CASE, ...to });
      if (address !== addressOf(placeInAddress())) history.pushState(null, '', address);
      setPlace(placeInAddress());
    },
    adjust(to) {
      history.replaceState(history.state, '', addressOf({ ...placeInAddress(), ...to }));
      setPlace(placeInAddress());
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
      if (location.hash === hash) history.replaceState({ ...history.state, [key]: value }, '');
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
