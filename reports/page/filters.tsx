import type { JSX } from 'preact';
import type { Review } from './review-state.ts';
import { hasStatus, STATES, statusFilter } from './selection.ts';

export function Filters({
  review: { data, place, go, adjust, approvals, sections },
  onGallery,
}: {
  review: Review;
  onGallery(): void;
}): JSX.Element {
  const { cases, groups } = data.result;
  const chosen = statusFilter(data.result, place);
  const section = sections.find(({ key }) => key === place.group);
  const choices = ['left', ...STATES, 'all'].map((status) => ({
    status,
    count: cases.filter((entry) => hasStatus(entry, status, approvals.approved)).length,
  }));
  return (
    <div class="filters">
      <input
        type="search"
        placeholder="Search names, sentences, changes"
        aria-label="Search"
        value={place.words ?? ''}
        onInput={(event) => adjust({ words: event.currentTarget.value })}
      />
      <div class="chips">
        {choices
          .filter(({ status, count }) => count > 0 || status === chosen)
          .map(({ status, count }) => (
            <button
              key={status}
              aria-pressed={status === chosen}
              onClick={() => adjust({ status, group: '' })}
            >
              {status === 'left' ? 'to review' : status} <b>{count.toLocaleString('en')}</b>
            </button>
          ))}
        {section && (
          <button aria-pressed title="Show all groups" onClick={() => adjust({ group: '' })}>
            ✕ {section.title}
          </button>
        )}
      </div>
      <div class="below">
        {groups.length > 0 && (
          <label title="Only cases in which nothing but distances changed, all by less than this">
            Below{' '}
            <input
              type="text"
              inputMode="decimal"
              placeholder="any"
              value={place.below ?? ''}
              onInput={(event) => adjust({ below: event.currentTarget.value.replace(',', '.') })}
            />{' '}
            spaces
          </label>
        )}
        <button
          title="The listed cases at a glance (key: c)"
          onClick={() => {
            go({ view: 'gallery' });
            onGallery();
          }}
        >
          Contact sheet
        </button>
      </div>
    </div>
  );
}
