import { Editor } from './editor.ts';
import { button, byId, dismiss, element, reasonOf, tell } from './elements.ts';
import { EXAMPLES } from './examples.ts';
import { DOWNLOADS, download, downloadSource, readDraft } from './files.ts';
import { Preview } from './preview.ts';
import type { Download } from './protocol.ts';
import { isShared, linkTo, sharedText } from './sharing.ts';
import {
  type Draft,
  type KeptDraft,
  forget,
  keep,
  keptDrafts,
  lastDraft,
  remember,
} from './shelf.ts';

const editor = new Editor(byId('editor'), () => {
  keepText();
  preview.update();
});
const preview = new Preview(editor);
let draft: Draft = EXAMPLES[0];
/** Whether the editor holds typing that the browser would not keep. */
let isAtRisk = false;

function current(): Draft {
  return { name: draft.name, text: editor.text };
}

function setAddress(hash: string): void {
  if (hash !== location.hash)
    history.replaceState(null, '', location.pathname + location.search + hash);
}

function keepText(): void {
  try {
    draft = keep(draft, editor.text);
    isAtRisk = false;
    setAddress('');
  } catch {
    isAtRisk = true;
    tell(
      'This browser cannot keep your text.',
      button('Download it', () => downloadSource(current())),
    );
  }
}

/** An example or a shared text is kept only once it is edited; until then the address holds it. */
function show(next: Draft, hash: string = ''): boolean {
  if (isAtRisk && !confirm('Your text could not be kept. Leave it all the same?')) return false;
  [draft, isAtRisk] = [next, false];
  setAddress(hash);
  remember(next);
  dismiss();
  editor.load(next.text);
  preview.restart();
  return true;
}

/** Shows another text, with a way back to the user's own. */
function visit(next: Draft, hash: string, what: string): boolean {
  const own = lastDraft();
  if (!show(next, hash)) return false;
  if (own)
    tell(
      `This is ${what}.`,
      button('Back to your text', () => show(own)),
    );
  return true;
}

async function followAddress(): Promise<void> {
  const { hash } = location;
  const example = EXAMPLES.find(({ name }) => hash === `#${name}`);
  if (example) visit(example, hash, 'an example');
  else if (!isShared()) show(lastDraft() ?? EXAMPLES[0]);
  else {
    const text = await sharedText().catch(() => undefined);
    if (text !== undefined) visit({ name: 'score', text }, hash, 'a shared text');
    else if (show(lastDraft() ?? EXAMPLES[0])) tell('That link is damaged, cut short or too long.');
  }
}

async function openFile(file: File): Promise<void> {
  if (visit(await readDraft(file), '', file.name)) keepText();
}

async function share(): Promise<void> {
  const link = await linkTo(editor.text);
  const field = element('input', { value: link, readOnly: true, ariaLabel: 'Link' });
  // The clipboard needs a secure page, and the user's leave.
  const isCopied = await navigator.clipboard?.writeText(link).then(
    () => true,
    () => false,
  );
  tell(isCopied ? 'Link copied:' : 'Copy this link:', field);
  field.select();
}

function report(error: unknown): void {
  tell(reasonOf(error));
}

function keptEntry(kept: KeptDraft): HTMLElement {
  const title = /\btitle\s*=\s*"([^"]+)"/u.exec(kept.text)?.[1] ?? kept.name;
  const open = button(title, () => show(kept));
  open.append(element('small', {}, new Date(kept.changedAt).toLocaleString()));
  const onclick = (): void => {
    if (!confirm(`Delete “${title}” from this browser?`)) return;
    forget(kept);
    if (kept.key === draft.key) show(lastDraft() ?? EXAMPLES[0]);
  };
  return element(
    'div',
    { className: 'row' },
    open,
    element('button', { onclick, ariaLabel: `Delete ${title}` }, '×'),
  );
}

function setUpMenus(): void {
  const menus = [...document.querySelectorAll('details')];
  const shelf = byId('kept');
  addEventListener('click', ({ target }) => {
    const chosen = target instanceof Element ? target.closest('summary')?.parentElement : undefined;
    if (chosen) shelf.replaceChildren(...keptDrafts().map(keptEntry));
    for (const menu of menus) if (menu !== chosen) menu.open = false;
  });
  addEventListener('keydown', ({ key }) => {
    if (key === 'Escape') for (const menu of menus) menu.open = false;
  });
  byId('examples').append(
    ...EXAMPLES.map((each) => button(each.title, () => visit(each, `#${each.name}`, 'an example'))),
  );
  const formats = Object.keys(DOWNLOADS) as Download[];
  byId('downloads').append(
    ...formats.map((format) =>
      button(DOWNLOADS[format][0], () => download(current(), format).catch(report)),
    ),
    button('Source', () => downloadSource(current())),
  );
}

function setUpButtons(): void {
  const chooser = element('input', { type: 'file' });
  chooser.addEventListener('change', () => {
    const file = chooser.files?.[0];
    if (file) openFile(file).catch(report);
    chooser.value = '';
  });
  byId('open').addEventListener('click', () => chooser.click());
  byId('share').addEventListener('click', () => share().catch(report));
  byId('print').addEventListener('click', () =>
    preview.hasPages ? print() : tell('There is no score to print.'),
  );
}

setUpMenus();
setUpButtons();
addEventListener('hashchange', followAddress);
addEventListener('beforeunload', (event) => {
  if (isAtRisk) event.preventDefault();
});
await followAddress();
