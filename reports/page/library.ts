// Searches and sorts the cards of a library's index.
import './library.css';

/** "dvorak" finds Dvořák, and "strasse" Straße. */
function folded(text: string): string {
  return text.normalize('NFKD').replace(/\p{M}/gu, '').toUpperCase();
}

const [search, ...states] = document.querySelectorAll('input');
const [order] = document.querySelectorAll('select');
const [count] = document.querySelectorAll('output');
const [shelf] = document.querySelectorAll('main');
const total = count.value;
const cards = [...document.querySelectorAll('article')].map((card) => ({
  card,
  words: folded([...card.querySelectorAll('.sought')].map((part) => part.textContent).join(' ')),
}));

function filter(): void {
  const sought = folded(search.value).split(/\s+/);
  const chosen = states.filter(({ checked }) => checked);
  let shown = 0;
  for (const { card, words } of cards) {
    const isChosen =
      chosen.length === 0 || chosen.some(({ value }) => card.classList.contains(value));
    card.hidden = !isChosen || !sought.every((word) => words.includes(word));
    if (!card.hidden) shown++;
  }
  count.value = shown === cards.length ? total : `${shown} of ${total}`;
}

function sort(): void {
  const rank = (card: HTMLElement): number => Number(card.dataset[order.value]);
  for (const { card } of cards.toSorted((a, b) => rank(a.card) - rank(b.card))) shelf.append(card);
}

for (const input of [search, ...states]) input.addEventListener('input', filter);
order.addEventListener('change', sort);
// On the way back from a PDF, the browser fills the controls in again.
addEventListener('pageshow', () => {
  filter();
  if (order.selectedIndex > 0) sort();
});
