import type { JSX } from 'preact';
import type { RunResult } from '../src/result.ts';
import { countStatuses, describeGroup } from '../src/wording.ts';
import type { Filter } from './selection.ts';

interface Props {
  result: RunResult;
  filter: Filter;
  onChange(filter: Filter): void;
}

export function Filters({ result, filter, onChange }: Props): JSX.Element {
  const counts = countStatuses(result.cases);
  const choices = Object.entries({
    open: result.cases.length - counts.passed,
    ...counts,
    all: result.cases.length,
  });
  return (
    <div class="filters">
      <input
        type="search"
        placeholder="Search names, sentences, changes"
        aria-label="Search"
        value={filter.words}
        onInput={(event) => onChange({ ...filter, words: event.currentTarget.value })}
      />
      <div class="chips">
        {choices
          .filter(([, count]) => count > 0)
          .map(([status, count]) => (
            <button
              key={status}
              aria-pressed={filter.status === status}
              onClick={() => onChange({ words: filter.words, status: status as Filter['status'] })}
            >
              {status === 'open' ? 'to review' : status} <b>{count.toLocaleString('en')}</b>
            </button>
          ))}
        {filter.group !== undefined && (
          <button
            aria-pressed
            title="Show all groups"
            onClick={() => onChange({ ...filter, group: undefined })}
          >
            ✕ {describeGroup(result.groups[filter.group])}
          </button>
        )}
      </div>
    </div>
  );
}
