import type { JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import type { CaseResult } from '../src/result.ts';
import {
  describeChange,
  describeFollowers,
  describePlace,
  formatDuration,
} from '../src/wording.ts';

interface Props {
  entry: CaseResult;
  active: number;
  onPick(change: number): void;
}

function Text({
  title,
  text,
  isDiff,
}: {
  title: string;
  text: string | undefined;
  isDiff?: boolean;
}): JSX.Element | null {
  if (!text) return null;
  const sideOf = (line: string): string => (isDiff && { '+': 'came', '-': 'went' }[line[0]]) || '';
  return (
    <>
      <h3>{title}</h3>
      <pre>
        {text.split('\n').map((line, index) => (
          <div key={index} class={sideOf(line)}>
            {line || ' '}
          </div>
        ))}
      </pre>
    </>
  );
}

function Changes({ entry: { explanation, summary, flaky }, active, onPick }: Props): JSX.Element {
  return (
    <>
      {summary && (flaky || !explanation) && <p class="summary">{summary}</p>}
      {explanation && <h3>Changes</h3>}
      {explanation?.changes.map((change, index) => (
        <button
          key={index}
          class="change"
          aria-current={index === active}
          onClick={() => onPick(index)}
        >
          <b>{describeChange(change)}</b> <span class="quiet">{describePlace(change)}</span>
          {change.followers && <small>{describeFollowers(change.followers)}</small>}
        </button>
      ))}
      {!!explanation?.unlisted && <p class="quiet">And {explanation.unlisted} more.</p>}
    </>
  );
}

function Profile({ entry: { ms, memoryMb, cached, counters = [] } }: Props): JSX.Element | null {
  if (ms === undefined) return null;
  return (
    <>
      <h3>Profile</h3>
      <p class="quiet">
        {[formatDuration(ms), memoryMb && `${memoryMb} MB`, cached && 'from the cache']
          .filter(Boolean)
          .join(' · ')}
      </p>
      {counters.map(({ name, old, new: count }) => (
        <div key={name} class="quiet">
          {name}: {old === count ? count : `${old ?? 'none'} → ${count}`}
        </div>
      ))}
    </>
  );
}

function Source({
  entry: { source = [], explanation, diagnostics = [] },
  active,
  onPick,
}: Props): JSX.Element {
  const lines = (explanation?.changes ?? []).map(({ line, file }) => (file ? undefined : line));
  const named = new Set([
    ...lines,
    ...diagnostics.map(({ line, file }) => (file ? undefined : line)),
  ]);
  return (
    <pre class="source">
      {source.map(([number, text]) => (
        <div
          key={number}
          class={named.has(number) ? 'named' : ''}
          aria-current={number === lines[active]}
          onClick={() => onPick(lines.indexOf(number))}
        >
          <span>{number}</span>
          {text}
        </div>
      ))}
    </pre>
  );
}

export function Details(props: Props): JSX.Element {
  const { explanation, log, source, diagnostics = [] } = props.entry;
  const panel = useRef<HTMLDivElement>(null);
  useEffect(() => {
    for (const current of panel.current?.querySelectorAll('[aria-current=true]') ?? [])
      current.scrollIntoView({ block: 'nearest' });
  }, [props.active]);
  return (
    <div class="details" ref={panel}>
      <section>
        <Changes {...props} />
        <Text title="Log, changed" text={explanation?.logDiff} isDiff />
        <Text title="MIDI, changed" text={explanation?.midiDiff} isDiff />
        <Text
          title="Log"
          text={
            log ?? diagnostics.map(({ severity, message }) => `${severity}: ${message}`).join('\n')
          }
        />
        <Profile {...props} />
      </section>
      {source && (
        <section>
          <h3>Source</h3>
          <Source {...props} />
        </section>
      )}
    </div>
  );
}
