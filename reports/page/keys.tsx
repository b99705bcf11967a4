import type { JSX } from 'preact';
import { useLayoutEffect } from 'preact/hooks';

const KEYS = [
  ['j k', 'next and previous case'],
  ['n p', 'next and previous change'],
  ['] [', 'next and previous page'],
  ['1 2 3 4 5', 'side by side, slider, onion skin, blink, diff'],
  [', .', 'move the slider, or fade the onion skin'],
  ['+ - 0', 'zoom in, zoom out, fit'],
  ['← ↑ → ↓', 'pan'],
  ['m v', 'outlines, and drawing from the SVG, on and off'],
  ['a u', 'approve and undo the case'],
  ['A U', 'approve and undo its group'],
  ['/', 'search'],
  ['o c g', 'overview, contact sheet, gallery'],
  ['t', 'light and dark'],
];

/** Single keys, while no text is being typed. */
export function useKeys(actions: Record<string, () => unknown>): void {
  useLayoutEffect(() => {
    function press(event: KeyboardEvent): void {
      const field = event.target instanceof HTMLInputElement ? event.target : undefined;
      if (field && (event.key === 'Escape' || event.key === 'Enter')) field.blur();
      const isTaken = field && (field.type !== 'range' || event.key.startsWith('Arrow'));
      if (isTaken || event.ctrlKey || event.metaKey || event.altKey || !actions[event.key]) return;
      event.preventDefault();
      actions[event.key]();
    }
    addEventListener('keydown', press);
    return () => removeEventListener('keydown', press);
  });
}

export function KeyTable(): JSX.Element {
  return (
    <dl class="keys">
      {KEYS.map(([keys, meaning]) => (
        <div key={keys}>
          <dt>
            {keys.split(' ').map((key) => (
              <kbd key={key}>{key}</kbd>
            ))}
          </dt>
          <dd>{meaning}</dd>
        </div>
      ))}
    </dl>
  );
}
