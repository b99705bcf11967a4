// What the page and its worker say to each other.
import type { Severity } from '../src/browser/index.ts';

/** The name by which links and messages know the text in the editor. */
export const FILE_NAME = 'score.ly';

export type Download = 'pdf' | 'svg' | 'midi' | 'musicxml';

export interface Job {
  readonly text: string;
  /** Without this, the pages are for the screen. */
  readonly download?: Download;
}

/** Both count from 1. */
export interface Spot {
  readonly line: number;
  readonly column: number;
}

export interface Message {
  readonly severity: Severity;
  readonly text: string;
  readonly spot?: Spot | undefined;
}

export interface Page {
  readonly svg: string;
  /** In millimetres. */
  readonly width: number;
  readonly height: number;
}

export interface Outcome {
  readonly ok: boolean;
  readonly messages: readonly Message[];
  readonly pages: readonly Page[];
  readonly files: readonly Uint8Array[];
}

/** A worker says when it takes up a job, and then what came of it. */
export type Report = 'started' | Outcome;

export function failure(text: string): Outcome {
  return { ok: false, messages: [{ severity: 'error', text }], pages: [], files: [] };
}
