import { SaxesParser, type SaxesTagPlain } from 'saxes';
import { type Neutraliser, pageFact, type Reading } from './reading.ts';

const SHAPE = /^(use|path|rect|circle|ellipse|line|polyline|polygon|text|image)$/;
/** The attributes of a group that say how it is drawn, or repeat the words that it draws. */
const DRAWING_ATTRIBUTE = /^(role|aria-label|color|fill|opacity|transform)$/;

export function readSvg(bytes: Buffer, neutral: Neutraliser): Reading {
  const text = neutral(bytes.toString());
  const parser = new SaxesParser<{ xmlns: false; position: false }>({
    xmlns: false,
    position: false,
  });
  const parts = { drawing: [] as string[], fonts: [] as string[], areas: [] as string[] };
  const [links, attributes]: string[][] = [[], []];
  const [defined, used] = [new Set<string>(), new Set<string>()];
  let root: SaxesTagPlain | undefined;
  let isDefining = false;
  parser.on('closetag', ({ name }) => void (isDefining &&= name !== 'defs'));
  parser.on('opentag', (tag) => {
    const { name, attributes: given } = tag;
    const target = given['xlink:href'] ?? given.href;
    root ??= tag;
    isDefining ||= name === 'defs';
    if (given.id) defined.add(`#${given.id}`);
    if (name === 'use') used.add(target);
    if (name === 'a') links.push(target ?? 'nowhere');
    if (name === 'g') {
      const own = Object.entries(given).filter(([key]) => !DRAWING_ATTRIBUTE.test(key));
      attributes.push(...own.map((entry) => entry.join('=')));
    }
    if (!SHAPE.test(name)) return;
    const part = isDefining ? 'fonts' : given['pointer-events'] ? 'areas' : 'drawing';
    parts[part].push(Object.values(given).join());
  });
  parser.write(text).close();
  if (root?.name !== 'svg') throw new Error('its root is not <svg>');
  if ([...used].some((id) => !defined.has(id))) throw new Error('it uses a shape that it lacks');
  const { width, height } = root.attributes;
  return {
    content: [text],
    parts: {
      drawing: [parts.drawing.join('\n')],
      fonts: [parts.fonts.join('\n')],
      areas: parts.areas,
    },
    facts: { pages: [pageFact([width, height], parts.drawing.length > 0)], links, attributes },
  };
}
