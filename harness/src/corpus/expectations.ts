import type { Diagnostic } from '../../../reports/src/index.ts';
import { codeOf } from './header.ts';

/** Strings are matched too, so that their content is passed over. */
const EXPECT_ERROR = /"(?:[^"\\]|\\.)*"|(?<![\w-])expect-error\s*(?:=\s*#)?#([tf])/gs;
const EXPECTATION = /%\s*expect (warning|error):\s*(.*?)\s*(?=%\s*expect |%\}|$)/g;

/** A message that a case says it causes: `c4~ d % expect warning: unterminated tie`. */
export interface Expectation {
  severity: 'warning' | 'error';
  /** Part of the message. */
  text: string;
  /** Absent where any number of errors, anywhere, are expected. */
  line?: number;
}

/** A comment that is alone on its line speaks of the next line that is not such a comment. */
function statedInComments(source: string): Expectation[] {
  if (!source.includes('expect ')) return [];
  const lines = source.split(/\r?\n/);
  return lines.flatMap((text, index) =>
    [...text.matchAll(EXPECTATION)].map((match) => {
      let cause = index;
      while (cause + 1 < lines.length && /^\s*%+\s*expect /.test(lines[cause])) cause++;
      return {
        severity: match[1] === 'error' ? 'error' : 'warning',
        text: match[2],
        line: cause + 1,
      };
    }),
  );
}

/** With LilyPond's `expect-error = ##t`, a file must have an error, and may have any. */
export function expectsError(source: string): boolean {
  if (!source.includes('expect-error')) return false;
  const settings = [...codeOf(source).matchAll(EXPECT_ERROR)];
  return settings.findLast(([, value]) => value)?.[1] === 't';
}

export function expectationsOf(source: string): Expectation[] {
  const any: Expectation[] = expectsError(source) ? [{ severity: 'error', text: '' }] : [];
  return [...statedInComments(source), ...any];
}

function meets(diagnostic: Diagnostic, { severity, text, line }: Expectation): boolean {
  // The engraver's complaint that there was no error is not the error.
  if (line === undefined && diagnostic.message.includes('expected error, but none')) return false;
  const isInCase = diagnostic.line !== undefined && diagnostic.file === undefined;
  return (
    (diagnostic.severity === 'error') === (severity === 'error') &&
    diagnostic.message.includes(text) &&
    (!isInCase || line === undefined || diagnostic.line === line)
  );
}

export function describeDiagnostic({ severity, message, file, line }: Diagnostic): string {
  const place = file ? `${file}:${line}: ` : `line ${line}: `;
  const kind = severity === 'error' ? 'error' : 'warning';
  return `${line === undefined ? '' : place}${kind}: ${message.split('\n')[0]}`;
}

export function unexpected(
  expectations: readonly Expectation[],
  diagnostics: readonly Diagnostic[],
): Diagnostic[] {
  return diagnostics.filter((said) => !expectations.some((each) => meets(said, each)));
}

/** The first way in which a case's messages are not those that it states. */
export function breachOfExpectations(
  expectations: readonly Expectation[],
  diagnostics: readonly Diagnostic[],
  warningsFail: boolean,
): string | undefined {
  const unstated = unexpected(expectations, diagnostics);
  const error = unstated.find(({ severity }) => severity === 'error');
  if (error) return describeDiagnostic(error);
  const unmet = expectations.find((each) => !diagnostics.some((said) => meets(said, each)));
  if (unmet && unmet.line === undefined) return 'expect-error is set, and no error came';
  if (unmet)
    return `line ${unmet.line}: the expected ${unmet.severity} did not come: ${unmet.text}`;
  return warningsFail && unstated.length > 0 ? describeDiagnostic(unstated[0]) : undefined;
}
