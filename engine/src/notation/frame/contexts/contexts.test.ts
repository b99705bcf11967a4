import { expect, test } from 'vitest';
import { printedBy } from '../../../testing.ts';

test('MIDI does not see what Scheme did to a default list while the page was set', () => {
  const shorten = String.raw`\applyContext #(lambda (context)
    (let ((settings (ly:context-property context 'timeSignatureSettings)))
      (format #t "~a " (length settings))
      (set-cdr! settings (cddr settings))))`;
  const printed = printedBy(
    String.raw`\score { \new Voice { ${shorten} c4 } \layout {} \midi {} }`,
  );
  expect(printed).toMatch(/^(\d+) \1 $/);
});
