import type { JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import type { CaseResult } from '../src/result.ts';
import { formatDuration, plural } from '../src/wording.ts';
import { ChangeList, type Choice } from './change-list.tsx';
import { Source } from './source.tsx';

interface Props extends Choice {
  entry: CaseResult;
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

function Changes(props: Props): JSX.Element {
  const { explanation, summary, flaky, conflict } = props.entry;
  return (
    <>
      {summary && (flaky || conflict || !explanation) && <p class="summary">{summary}</p>}
      {props.changes.length > 0 && (
        <h3>
          {plural(props.changes.length, 'change')}
          {props.changes.length > 1 && ', rare ones first'}
        </h3>
      )}
      <ChangeList {...props} />
      {!!explanation?.unlisted && (
        <p class="quiet">The run did not keep {explanation.unlisted} more of these kinds.</p>
      )}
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

export function Details(props: Props): JSX.Element {
  const { explanation, log, source, diagnostics = [] } = props.entry;
  const panel = useRef<HTMLDivElement>(null);
  useEffect(() => {
    // Only the panels scroll: on a phone, the page must stay on the picture.
    for (const section of panel.current?.children ?? []) {
      const current = section.querySelector('[aria-current=true]')?.getBoundingClientRect();
      const { top, bottom } = section.getBoundingClientRect();
      if (current)
        section.scrollTop += Math.min(current.top - top, Math.max(0, current.bottom - bottom));
    }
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
          <Source {...props} />
        </section>
      )}
    </div>
  );
}
