import { posix } from 'node:path';
import { escapeMarkup } from './markup.ts';
import { printable } from './printable.ts';
import type { CaseResult, RunResult } from './result.ts';
import { accountOf, caseFile, countStatuses } from './wording.ts';

function attributes(values: Record<string, string | number>): string {
  return Object.entries(values)
    .map(([name, value]) => `${name}="${escapeMarkup(printable(String(value)))}"`)
    .join(' ');
}

function seconds(ms: number): string {
  return (ms / 1000).toFixed(3);
}

function testCase(result: RunResult, entry: CaseResult): string {
  const head = attributes({
    name: entry.id,
    classname: posix.dirname(entry.id),
    file: caseFile(result, entry),
    time: seconds(entry.ms ?? 0),
  });
  if (entry.status === 'passed') return `    <testcase ${head}/>`;
  const tag = entry.status === 'failed' ? 'error' : 'failure';
  const cause = attributes({ type: entry.status, message: entry.summary ?? entry.status });
  const account = escapeMarkup(accountOf(entry).join('\n'));
  return `    <testcase ${head}><${tag} ${cause}>${account}</${tag}></testcase>`;
}

/** A case that could not be engraved is an error; any other that did not pass is a failure. */
export function junitReport(result: RunResult): string {
  const { failed, passed } = countStatuses(result.cases);
  const totals = attributes({
    name: 'burin-farm',
    tests: result.cases.length,
    errors: failed,
    failures: result.cases.length - failed - passed,
    time: seconds(result.ms),
  });
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<testsuites ${totals}>`,
    `  <testsuite ${totals}>`,
    ...result.cases.map((entry) => testCase(result, entry)),
    '  </testsuite>',
    '</testsuites>',
    '',
  ].join('\n');
}
