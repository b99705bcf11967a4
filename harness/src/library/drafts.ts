// What an outcome makes of a piece, before anything is published.
import { posix } from 'node:path';
import type { Piece } from '../../../reports/src/index.ts';
import type { Case } from '../corpus/cases.ts';
import {
  breachOfExpectations,
  describeDiagnostic,
  expectationsOf,
  unexpected,
} from '../corpus/expectations.ts';
import { codeOf, headerField, textOf } from '../corpus/header.ts';
import type { Outcome } from '../snapshot/snapshot.ts';
import type { Entry, Shelf } from './shelf.ts';
import { isLilyPond } from './sources.ts';

const THUMBNAILS = 'thumbnails';

export interface Draft {
  /** Without its files, which it has yet to be given. */
  piece: Piece;
  outputs: Entry[];
  thumbnail?: Entry;
}

/** The text is looked at only where the engraver has said nothing, as after a crash. */
function namesOf({ titles }: Outcome, code: string): Pick<Piece, 'title' | 'composer' | 'details'> {
  if (!titles)
    return { title: headerField(code, 'title'), composer: headerField(code, 'composer') };
  const { title = titles.piece, composer, subtitle, opus, arranger, poet } = titles;
  const details = [subtitle, opus, arranger, poet].flatMap((text) => text ?? []);
  return { title, composer, details: details.length > 0 ? details : undefined };
}

export function draftOf(
  entry: Case,
  variant: string | undefined,
  outcome: Outcome,
  shelf: Shelf,
): Draft {
  const { id } = entry;
  const text = isLilyPond(entry) ? textOf(entry.file) : '';
  const code = codeOf(text);
  const failure =
    outcome.failure ?? breachOfExpectations(expectationsOf(code), outcome.diagnostics, false);
  const warnings = unexpected(expectationsOf(text), outcome.diagnostics).filter(
    ({ severity }) => severity !== 'error',
  );
  const piece: Piece = {
    id,
    source: isLilyPond(entry) ? undefined : id,
    variant,
    ...namesOf(outcome, code),
    files: [],
    warnings: warnings.length > 0 ? warnings : undefined,
  };
  if (failure) return { piece: { ...piece, failure, log: outcome.log }, outputs: [] };
  const staged = (way: string[], content: string): Entry =>
    shelf.stage(posix.join(...way), Buffer.from(content, 'base64'), id);
  const outputs = Object.entries(outcome.files ?? {}).map(([name, content]) =>
    staged([variant ?? '', posix.dirname(id), name], content),
  );
  const thumbnail =
    outcome.thumbnail && outputs.length > 0
      ? staged([THUMBNAILS, `${id}.png`], outcome.thumbnail)
      : undefined;
  return { piece, outputs, thumbnail };
}

export function failed({ piece }: Draft, failure: string): Draft {
  return { piece: { ...piece, failure }, outputs: [] };
}

export function heldStrictly(draft: Draft): Draft {
  const { failure, warnings: [first] = [] } = draft.piece;
  return first && !failure ? failed(draft, describeDiagnostic(first)) : draft;
}
