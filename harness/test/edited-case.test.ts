import { expect, test } from 'vitest';
import { Workshop } from './workshop.ts';

const book = (remark) => String.raw`\version "2.24.0"
{ \repeat unfold 8 { c'8( d' e' f') } }
{ g'1 } ${remark}`;

test('a case with an edit is its last text, and its baseline holds the work that is spared', async () => {
  const edited = book(String.raw`% before the edit: { \include "old.ily" }`);
  const shop = new Workshop({ edited, fresh: book('') }, { engine: 'burin', jobs: 1 });
  shop.write('cases/old.ily', "a'1");
  await shop.settle();
  const [kept, fresh] = ['edited', 'fresh'].map((id) =>
    JSON.parse(shop.read(`baselines/${id}.baseline.json`)),
  );
  expect(kept.pages).toEqual(fresh.pages);
  expect(kept.counters).toMatchObject({ keptScores: 1 });

  // What only the earlier text read counts for the cache. This one leaves nothing to take over.
  shop.write('cases/old.ily', '#(ly:set-option (quote debug-skylines) #t)');
  await shop.farm('run');
  const statuses = shop.result().cases.map(({ id, status }) => `${id} ${status}`);
  expect(statuses).toEqual(['edited changed', 'fresh passed']);
});
