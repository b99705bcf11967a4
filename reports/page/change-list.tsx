import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Change } from '../src/result.ts';
import { describeChange, describeFollowers, describePlace } from '../src/wording.ts';
import { kindOf } from './change-order.ts';

/** Of each kind, until the reviewer asks for all. */
const FIRST_SHOWN = 4;

export interface Choice {
  /** Rare ones first, kind by kind. */
  changes: Change[];
  active: number;
  onPick(change: number): void;
}

function Kind({
  changes,
  from,
  to,
  active,
  onPick,
}: Choice & Record<'from' | 'to', number>): JSX.Element {
  const [isOpen, setOpen] = useState(false);
  const isWhole = isOpen || to - from <= FIRST_SHOWN + 1;
  const indices = Array.from({ length: to - from }, (_, at) => from + at).filter(
    (index) => isWhole || index < from + FIRST_SHOWN || index === active,
  );
  return (
    <>
      {indices.map((index) => {
        const change = changes[index];
        return (
          <button
            key={index}
            class="change"
            aria-current={index === active}
            onClick={() => onPick(index)}
          >
            <b>{describeChange(change)}</b> <span class="quiet">{describePlace(change)}</span>
            {change.followers && <small>{describeFollowers(change.followers)}</small>}
          </button>
        );
      })}
      {!isWhole && (
        <button class="link more" onClick={() => setOpen(true)}>
          List all {(to - from).toLocaleString('en')}: {kindOf(changes[from])}
        </button>
      )}
    </>
  );
}

export function ChangeList(props: Choice): JSX.Element {
  const kinds = props.changes.map(kindOf);
  const starts = kinds.flatMap((kind, index) => (kind === kinds[index - 1] ? [] : [index]));
  return (
    <>
      {starts.map((from, at) => (
        <Kind
          key={`${kinds[from]} ${from}`}
          {...props}
          from={from}
          to={starts[at + 1] ?? kinds.length}
        />
      ))}
    </>
  );
}
