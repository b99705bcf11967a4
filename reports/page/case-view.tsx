import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import type { CaseResult } from '../src/result.ts';
import { comparisonsOf, firstToShow } from './comparisons.ts';
import { Decision } from './decision.tsx';
import { Details } from './details.tsx';
import { useKeys } from './keys.tsx';
import type { Review } from './review-state.ts';
import { passesFilters, sectionKey, stateOf } from './selection.ts';
import { Sentence } from './texinfo.ts';
import { type Look, Viewer } from './viewer.tsx';

interface Props {
  review: Review;
  entry: CaseResult;
  onStep(by: number): void;
  look: Look;
  onLook(look: Look): void;
}

/** The cases that fared in the same way, less those that the filters hide. */
function alikeOf({ review: { sections, place }, entry }: Props): CaseResult[] {
  const members = sections.find(({ key }) => key === sectionKey(entry))?.members ?? [];
  return members.filter((each) => passesFilters(each, place));
}

function Heading(props: Props): JSX.Element {
  const { entry, onStep } = props;
  const { approvals } = props.review;
  const state = stateOf(entry, approvals.approved);
  const alike = alikeOf(props);
  useKeys({
    a: () => approvals.decide('approve', [entry]),
    u: () => approvals.decide('undo', [entry]),
    A: () => approvals.decide('approve', alike),
    U: () => approvals.decide('undo', alike),
  });
  return (
    <header>
      <div class="title">
        <h2>
          {entry.id} <span class={`badge ${state}`}>{state}</span>
        </h2>
        <Sentence text={entry.sentence} />
      </div>
      <Decision cases={[entry]} approvals={approvals} what="case" />
      {alike.length > 1 && (
        <Decision cases={alike} approvals={approvals} what={`all ${alike.length} alike`} />
      )}
      <div class="segments">
        <button aria-label="Previous case" title="Key: k" onClick={() => onStep(-1)}>
          ↑
        </button>
        <button aria-label="Next case" title="Key: j" onClick={() => onStep(1)}>
          ↓
        </button>
      </div>
    </header>
  );
}

export function CaseView(props: Props): JSX.Element {
  const { review, entry, look, onLook } = props;
  const { data, place, go, adjust } = review;
  const [picks, setPicks] = useState(0);
  const tabs = useMemo(() => comparisonsOf(entry), [entry]);
  const comparison = tabs.find(({ title }) => title === place.tab) ?? firstToShow(tabs);
  const listed = comparison.isFile ? tabs[0] : comparison;
  const active = listed.changes[Number(place.change) - 1] ? Number(place.change) - 1 : -1;

  function pick(index: number): void {
    if (!listed.changes[index]) return;
    adjust({ change: String(index + 1), tab: tabs.length > 1 ? listed.title : '' });
    setPicks(picks + 1);
  }

  useKeys({ n: () => pick(active + 1), p: () => pick(active - 1) });

  return (
    <main class="case">
      <Heading {...props} />
      <div class="pictures">
        {tabs.length > 1 && (
          <div class="tabs">
            {tabs.map((tab) => (
              <button
                key={tab.title}
                class={tab.isAlarming ? 'alarming' : ''}
                aria-pressed={tab === comparison}
                onClick={() => adjust({ tab: tab.title, change: '', page: '' })}
              >
                {tab.title}
              </button>
            ))}
          </div>
        )}
        {comparison.note && (
          <p class={comparison.isAlarming ? 'note alarming' : 'note'}>{comparison.note}</p>
        )}
        {comparison.pages.length > 0 ? (
          <Viewer
            {...{ data, place, go, adjust, comparison, active, picks, look, onLook }}
            onPick={pick}
          />
        ) : (
          <p class="quiet blank">
            {data.embedded && entry.status === 'passed'
              ? 'A single-file report leaves out the pictures of cases that passed.'
              : 'There is no page to show.'}
          </p>
        )}
      </div>
      <Details
        entry={{ ...entry, explanation: listed.explanation }}
        changes={listed.changes}
        active={active}
        onPick={pick}
      />
    </main>
  );
}
