import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { CaseResult } from '../src/result.ts';
import { type Approved, stateOf } from './selection.ts';
import { plainText } from './texinfo.ts';

/** In pixels. Rows of one height let the list draw only those that are in view. */
const ROW_HEIGHT = 50;

interface Props {
  cases: readonly CaseResult[];
  index: number;
  approved: Approved;
  onPick(id: string): void;
}

export function CaseList({ cases, index, approved, onPick }: Props): JSX.Element {
  const list = useRef<HTMLDivElement>(null);
  const [scrolled, setScrolled] = useState(0);
  const count = Math.ceil(Math.max(screen.height, innerHeight) / ROW_HEIGHT) + 2;
  const first = Math.max(0, Math.min(Math.floor(scrolled / ROW_HEIGHT), cases.length - count));

  useLayoutEffect(() => {
    const element = list.current;
    if (!element || index < 0) return;
    const least = (index + 1) * ROW_HEIGHT - element.clientHeight;
    element.scrollTop = Math.min(index * ROW_HEIGHT, Math.max(element.scrollTop, least));
  }, [index]);

  return (
    <div class="cases" ref={list} onScroll={(event) => setScrolled(event.currentTarget.scrollTop)}>
      {cases.length === 0 && <p class="quiet">No case matches.</p>}
      <div
        style={{ height: `${cases.length * ROW_HEIGHT}px`, paddingTop: `${first * ROW_HEIGHT}px` }}
      >
        {cases.slice(first, first + count).map((entry, row) => (
          <button
            key={entry.id}
            class={`row ${stateOf(entry, approved)}`}
            style={{ height: `${ROW_HEIGHT}px` }}
            aria-current={first + row === index}
            onClick={() => onPick(entry.id)}
          >
            <b>{entry.id}</b>
            <small>
              {approved.has(entry.id)
                ? 'approved'
                : (entry.summary ?? plainText(entry.sentence ?? entry.status))}
            </small>
          </button>
        ))}
      </div>
    </div>
  );
}
