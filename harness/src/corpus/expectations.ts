import type { Diagnostic } from '../../../reports/src/index.ts';

const EXPECTATION = /%\s*expect (warning|error):\s*(.*?)\s*(?=%\s*expect |%\}|$)/g;

/** A message that a case says it causes: `c4~ d % expect warning: unterminated tie`. */
export interface Expectation {
  severity: 'warning' | 'error';
  /** Part of the message. */
  text: string;
  line: number;
}

/** A comment that is alone on its line speaks of the next line that is not such a comment. */
export function expectationsOf(source: string): Expectation[] {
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

function meets(diagnostic: Diagnostic, { severity, text, line }: Expectation): boolean {
  const isInCase = diagnostic.line !== undefined && diagnostic.file === undefined;
  return (
    (diagnostic.severity === 'error') === (severity === 'error') &&
    diagnostic.message.includes(text) &&
    (!isInCase || diagnostic.line === line)
  );
}

export function describeDiagnostic({ severity, message, file, line }: Diagnostic): string {
  const place = file ? `${file}:${line}: ` : `line ${line}: `;
  const kind = severity === 'error' ? 'error' : 'warning';
  return `${line === undefined ? '' : place}${kind}: ${message.split('\n')[0]}`;
}

/** The first way in which a case's messages are not those that it states. */
export function breachOfExpectations(
  expectations: readonly Expectation[],
  diagnostics: readonly Diagnostic[],
  warningsFail: boolean,
): string | undefined {
  const unstated = diagnostics.filter((said) => !expectations.some((each) => meets(said, each)));
  const error = unstated.find(({ severity }) => severity === 'error');
  if (error) return describeDiagnostic(error);
  const unmet = expectations.find((each) => !diagnostics.some((said) => meets(said, each)));
  if (unmet)
    return `line ${unmet.line}: the expected ${unmet.severity} did not come: ${unmet.text}`;
  return warningsFail && unstated.length > 0 ? describeDiagnostic(unstated[0]) : undefined;
}
