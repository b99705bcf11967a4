// What a baseline keeps of an output file: its name, hashes of its content, and what it says.
import { deflateRawSync } from 'node:zlib';
import { PNG } from 'pngjs';
import type { Batch, OutputDocument } from '../../adapters/adapter.ts';
import { describeError } from '../../errors.ts';
import { hashOfAll } from '../../store/files.ts';
import { neutralText } from '../neutral-text.ts';
import { readPdf } from './pdf.ts';
import { readPostScript } from './postscript.ts';
import { type Neutraliser, type Reader, type Reading, TOPICS } from './reading.ts';
import { type FileKind, type KeptFile, kindOf } from './kept-file.ts';
import { readSvg } from './svg.ts';

/** A part's hash only says where a change lies; the whole file's hash decides that there is one. */
const PART_DIGITS = 6;
const SOURCE_LINK = /textedit:\/\/[^\s")]*/g;

function readPng(bytes: Buffer): Reading {
  const { width, height, data } = PNG.sync.read(bytes);
  return {
    content: [data],
    parts: { drawing: [data] },
    facts: { pages: [`${width} × ${height}`] },
  };
}

function readText(bytes: Buffer, neutral: Neutraliser): Reading {
  return { content: [neutral(bytes.toString('latin1'))], parts: {}, facts: {} };
}

const READERS: Record<FileKind, Reader> = {
  PDF: readPdf,
  SVG: readSvg,
  PostScript: readPostScript,
  PNG: readPng,
  File: readText,
};

function neutraliser(batch: Batch): Neutraliser {
  const { name, version } = batch.engine;
  const unescaped = (link: string): string =>
    link.replace(/(%[\dA-F]{2})+/gi, (run) =>
      Buffer.from(run.replaceAll('%', ''), 'hex').toString(),
    );
  // A link is escaped again, as it may stand in XML or in brackets.
  const withoutPath = (link: string): string => {
    const neutral = neutralText(unescaped(link), batch);
    return neutral.replace(/[^\w./:~-]/gu, (sign) =>
      Buffer.from(sign).toString('hex').replace(/../g, '%$&'),
    );
  };
  return (text) => text.replaceAll(`${name} ${version}`, name).replace(SOURCE_LINK, withoutPath);
}

function read(name: string, bytes: Buffer, neutral: Neutraliser): Reading {
  try {
    return READERS[kindOf(name)](bytes, neutral);
  } catch (error) {
    return { ...readText(bytes, neutral), facts: { faults: [describeError(error)] } };
  }
}

export function keepFile({ name, bytes, pages }: OutputDocument, batch: Batch): KeptFile {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const { content, parts, facts } = read(name, buffer, neutraliser(batch));
  const hashes = Object.entries(parts)
    .filter(([, part]) => part.length > 0)
    .map(([part, pieces]) => [part, hashOfAll(pieces).slice(0, PART_DIGITS)]);
  const said = TOPICS.flatMap((topic) => (facts[topic]?.length ? [[topic, facts[topic]]] : []));
  return {
    name: neutralText(name, batch),
    hash: hashOfAll(content),
    parts: Object.fromEntries(hashes),
    facts: Object.fromEntries(said),
    sample: { pages, packed: deflateRawSync(buffer, { level: 1 }).toString('base64') },
  };
}
