const [source, lines, messages, score] = ['source', 'lines', 'messages', 'score'].map((id) =>
  document.getElementById(id),
);
const worker = new Worker(new URL('worker.js', import.meta.url), { type: 'module' });

/** The text that the worker is engraving, if it is busy. */
let underway;

function engrave() {
  if (underway !== undefined) return;
  underway = source.value;
  worker.postMessage(underway);
}

/** Puts the cursor before a character of a line. */
function goTo(line, character) {
  const texts = source.value.split('\n');
  const before = [
    ...texts.slice(0, line - 1),
    [...(texts[line - 1] ?? '')].slice(0, character).join(''),
  ];
  const offset = before.join('\n').length;
  source.setSelectionRange(offset, offset);
  source.focus();
  source.scrollTop = (lines.children[line - 1]?.offsetTop ?? 0) - source.clientHeight / 2;
}

function element(tag, textContent, className = '') {
  return Object.assign(document.createElement(tag), { textContent, className });
}

function showDiagnostics(diagnostics) {
  lines.replaceChildren(...source.value.split('\n').map((_, i) => element('div', i + 1)));
  messages.replaceChildren();
  for (const { severity, message, place } of diagnostics) {
    const button = element('button', place ? `Line ${place.line}: ${message}` : message);
    messages.appendChild(element('li', '', severity)).append(button);
    if (!place) continue;
    button.addEventListener('click', () => goTo(place.line, [...place.before].length));
    lines.children[place.line - 1]?.classList.add(severity);
  }
}

worker.addEventListener('message', ({ data: { svgs, diagnostics } }) => {
  const isCurrent = underway === source.value;
  underway = undefined;
  if (!isCurrent) return engrave();
  showDiagnostics(diagnostics);
  // While the input is broken, the last score stays. Safe mode has made the SVG inert.
  if (svgs.length > 0) score.innerHTML = svgs.join('');
});

score.addEventListener('click', (event) => {
  const link = event.target.closest('a')?.getAttribute('xlink:href') ?? '';
  const place = /^textedit:.*:(\d+):(\d+):\d+$/u.exec(link);
  if (!place) return;
  event.preventDefault();
  goTo(Number(place[1]), Number(place[2]));
});
source.addEventListener('scroll', () => (lines.scrollTop = source.scrollTop));
source.addEventListener('input', engrave);
engrave();
