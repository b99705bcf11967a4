import type { JSX } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import type { CaseResult } from '../src/result.ts';
import type { Choice } from './change-list.tsx';

/** The case's own text, or the included file that the chosen change comes from. */
export function Source({
  entry,
  changes,
  active,
  onPick,
}: Choice & { entry: CaseResult }): JSX.Element {
  const { id, source = [], includes = [], diagnostics = [] } = entry;
  const change = changes[active];
  const [opened, setOpened] = useState<{ file?: string } | undefined>(undefined);
  useLayoutEffect(() => setOpened(undefined), [active]);
  const files = [{ file: undefined, source }, ...includes];
  const wanted = opened ?? change ?? changes[0] ?? diagnostics[0];
  const shown = files.find(({ file }) => file === wanted?.file) ?? files[0];
  // The line of a removed mark counts in a text that is gone.
  const lines = changes.map(({ line, file, oldSource }) =>
    file === shown.file && !oldSource ? line : undefined,
  );
  const named = new Set([
    ...lines,
    ...diagnostics.map(({ line, file }) => (file === shown.file ? line : undefined)),
  ]);
  return (
    <>
      <h3>Source</h3>
      {includes.length > 0 && (
        <div class="tabs">
          {files.map(({ file }) => (
            <button
              key={file}
              aria-pressed={file === shown.file}
              onClick={() => setOpened({ file })}
            >
              {file ?? `${id}.ly`}
            </button>
          ))}
        </div>
      )}
      {change?.oldSource?.text !== undefined && (
        <pre class="went former" aria-current>
          Line {change.line} was: {change.oldSource.text}
        </pre>
      )}
      <pre class="source">
        {shown.source.map(([number, text], at) => (
          <div
            key={number}
            class={named.has(number) ? 'named' : ''}
            data-gap={number > (shown.source[at - 1]?.[0] ?? 0) + 1}
            aria-current={number === lines[active]}
            onClick={() => onPick(lines.indexOf(number))}
          >
            <span>{number}</span>
            {text}
          </div>
        ))}
      </pre>
    </>
  );
}
