// Nothing is dropped in silence: each property is read, or a file that sets it is told.
import { Visitor, parseSync } from 'oxc-parser';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { CONTEXT_KEYS, GROB_KEYS } from '../src/interpret/index.ts';
import { propertyNamesIn } from '../src/interpret/properties/property-names.ts';
import { OutputDefinition, PAPER_VARIABLES } from '../src/music/index.ts';
import { engraveText, messagesOf } from '../src/testing.ts';
import { VERSION_LINE } from './desk.ts';
import { CONTEXT_PROPERTIES, GROB_PROPERTIES, PAPER_SETTINGS } from './reference-names.ts';
import { sources } from './sources.ts';

/** A key that is an argument of one of these is written, not read. */
const WRITERS =
  /^(set|unset|reset|add|chain|assign|push(Nested)?|(pureC|c)allback|(override|set|unset)Property)$/u;
/** These files name properties without reading them. */
const LISTS = /^syntax\/upgrade|unsupported|paper-variables|paper\/(defaults|units|staff-size)/u;

/** Markup reads these from the grob that it is drawn for, and a neume its shapes, by name. */
const READ_BY_NAME =
  `align-dir extroversion filled flag-style font-encoding font-family font-features
  font-name font-series font-shape font-stretch font-variant graphical harp-pedal-details
  replacement-alist size text-direction
  woodwind-diagram-details ascendens auctum cavum deminutum descendens inclinatum linea oriscus
  quilisma stropha`.split(/\s+/u);

/** The keys that the source reads, as `P.stencil`, and the strings that it holds. */
function mentions() {
  const [keys, strings] = [new Set(), new Set()];
  for (const [path, text] of sources()) {
    if (LISTS.test(path)) continue;
    const written = new Set();
    new Visitor({
      CallExpression({ callee, arguments: given }) {
        if (WRITERS.test((callee.property ?? callee).name ?? '')) {
          for (const { start } of given) written.add(start);
        }
      },
      MemberExpression({ object, property, start }) {
        if (!written.has(start)) keys.add(`${object.name}.${property.name}`);
      },
      Literal: ({ value }) => void strings.add(value),
    }).visit(parseSync(path, text).program);
  }
  return { keys, strings };
}

const { keys, strings } = mentions();

function unheardOf(names, setting) {
  const messages = messagesOf(VERSION_LINE + setting(names)).join('\n');
  return names.filter(
    (name) => !messages.includes(`\`${name}'`) && !messages.includes(`${name} in`),
  );
}

describe.each([
  ['grob', GROB_KEYS, ['P', 'O'], GROB_PROPERTIES, (name) => `\\override Stem.${name} = ##f`],
  ['context', CONTEXT_KEYS, ['C'], CONTEXT_PROPERTIES, (name) => `\\set ${name} = ##f`],
])('%s properties', (_, table, letters, reference, setting) => {
  test('just those that nothing reads are marked as unread', () => {
    const wrong = [...table.byIdentifier].filter(([identifier, { name, type }]) => {
      const isRead =
        letters.some((letter) => keys.has(`${letter}.${identifier}`)) ||
        (READ_BY_NAME.includes(name) && strings.has(name));
      return isRead === Boolean(type.isUnread);
    });
    expect(wrong.map(([identifier]) => identifier)).toEqual([]);
  });

  test('to set one of the Internals Reference that is unread or unknown warns', () => {
    const renamed = propertyNamesIn('2.24');
    const dropped = reference
      .filter((name) => !renamed.has(name))
      .filter((name) => table.byName.get(name)?.type.isUnread ?? !table.byName.has(name));
    expect(dropped.length).toBeGreaterThan(0);
    expect(unheardOf(dropped, (names) => `{ ${names.map(setting).join('\n')} c'4 }`)).toEqual([]);
  });
});

describe('paper variables', () => {
  test("GNU LilyPond's are all in the table", () => {
    expect(PAPER_SETTINGS.filter((name) => !(name in PAPER_VARIABLES))).toEqual([]);
  });

  test('each is read, or warns when it is set', () => {
    // Some names are put together as they are needed, so these are found by engraving.
    const named = vi.spyOn(OutputDefinition.prototype, 'named');
    onTestFinished(() => named.mockRestore());
    const pages = "\\markup a \\markup b { c'1 \\break c' } { c' \\pageBreak c' } \\markup c";
    for (const paper of ['two-sided = ##t', 'page-breaking = #ly:page-turn-breaking']) {
      expect(engraveText(`\\paper { ${paper} } ${pages}`).ok).toBe(true);
    }
    const asked = new Set(named.mock.calls.flat());
    const dropped = Object.entries(PAPER_VARIABLES)
      .filter(([name, type]) => type.isUnread || !(strings.has(name) || asked.has(name)))
      .map(([name]) => name);
    const setAll = (names) => `\\paper { ${names.map((name) => `${name} = ##f`).join(' ')} }`;
    expect(unheardOf(dropped, setAll)).toEqual([]);
  });

  test('a value of the wrong type is reported where it is given', () => {
    const { diagnostics } = engraveText(`${VERSION_LINE}\\layout {\n indent = "wide" mine = 1 }`);
    expect(diagnostics).toMatchObject([
      { message: "indent is ignored: it must be of type `number'", place: { line: 3 } },
    ]);
  });
});

test("an unread property is not reported if the file's own code reads it", () => {
  const set = '\\override NoteHead.id = "a"';
  const read = "\\override NoteHead.color = #(lambda (head) (ly:grob-property head 'id) red)";
  expect(messagesOf(`${VERSION_LINE}{ ${set} c'4 }`)).toEqual(["not supported: the property `id'"]);
  expect(messagesOf(`${VERSION_LINE}{ ${set} ${read} c'4 }`)).toEqual([]);
});
