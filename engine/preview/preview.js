// Shows the pages that the server announces. Only those near the window are fetched and drawn.
const [title, status, main, problems] = ['title', 'status', 'pages', 'problems'].map((id) =>
  document.getElementById(id),
);

/** In pixels: how far from a sign a click still counts as on it. */
const REACH = 6;
const ZOOM_STEP = 1.25;

const state = { isConnected: false, isWorking: false, score: undefined, cursor: null, zoom: 1 };
/** Whether the page has yet to move to the cursor. */
let isBehind = false;
const near = new Set();

const linkOf = (anchor) => anchor.getAttribute('xlink:href') ?? anchor.getAttribute('href');
const counted = (count, noun) => `${count} ${noun}${count === 1 ? '' : 's'}`;

function showStatus() {
  const { isConnected, isWorking, score } = state;
  main.classList.toggle('stale', !isConnected || Boolean(score?.isOutOfDate));
  if (!isConnected) status.textContent = 'Burin has stopped. These pages may be out of date.';
  else if (isWorking || !score) status.textContent = 'Engraving…';
  else if (score.isOutOfDate) status.textContent = 'Out of date: the text has errors.';
  else {
    const said = score.problemCount > 0 ? `, ${counted(score.problemCount, 'message')}` : '';
    status.textContent = counted(score.pages.length, 'page') + said;
  }
}

/** The old picture stays until the new one is there. */
async function load(page) {
  const { wanted, shown } = page.dataset;
  if (wanted === shown) return;
  const response = await fetch(wanted).catch(() => undefined);
  const text = response?.ok && (await response.text());
  if (!text || page.dataset.wanted !== wanted || page.dataset.shown === wanted) return;
  const picture = new DOMParser().parseFromString(text, 'image/svg+xml').documentElement;
  page.replaceChildren(document.importNode(picture, true));
  page.dataset.shown = wanted;
  markCursor();
}

const observer = new IntersectionObserver(
  (entries) => {
    for (const { target, isIntersecting } of entries) {
      if (isIntersecting) {
        near.add(target);
        void load(target);
      } else {
        near.delete(target);
        target.replaceChildren();
        delete target.dataset.shown;
      }
    }
  },
  { root: main, rootMargin: '100% 0px' },
);

function problemItem({ isError, message, where, link }) {
  const item = document.createElement('li');
  item.className = isError ? 'error' : '';
  if (link)
    item.append(Object.assign(document.createElement('a'), { href: link, text: where }), ' ');
  item.append(`${isError ? 'error' : 'warning'}: ${message}`);
  return item;
}

function showScore(score) {
  state.score = score;
  document.title = title.textContent = score.title;
  problems.replaceChildren(...score.problems.map(problemItem));
  for (const page of [...main.children].slice(score.pages.length)) {
    observer.unobserve(page);
    near.delete(page);
    page.remove();
  }
  score.pages.forEach(({ id, width, height }, i) => {
    const page = main.children[i] ?? main.appendChild(document.createElement('div'));
    page.className = 'page';
    page.style.aspectRatio = `${width} / ${height}`;
    page.dataset.wanted = id;
    if (near.has(page)) void load(page);
    else observer.observe(page);
  });
}

function isInView(element) {
  const [box, view] = [element.getBoundingClientRect(), main.getBoundingClientRect()];
  return (
    box.top >= view.top &&
    box.bottom <= view.bottom &&
    box.left >= view.left &&
    box.right <= view.right
  );
}

/** Music that is used twice is drawn twice. The page moves only if neither is in view. */
function markCursor() {
  for (const anchor of main.querySelectorAll('.current')) anchor.classList.remove('current');
  const pages = state.cursor?.pages.flatMap((i) => main.children[i] ?? []) ?? [];
  const marked = pages
    .filter(({ dataset }) => dataset.shown === dataset.wanted)
    .flatMap((page) => [...page.querySelectorAll('a')])
    .filter((anchor) => linkOf(anchor) === state.cursor.link);
  for (const anchor of marked) anchor.classList.add('current');
  if (!isBehind || pages.length === 0) return;
  if (marked.length === 0) {
    if (!pages.some((page) => near.has(page))) pages[0].scrollIntoView();
    return;
  }
  isBehind = false;
  if (!marked.some(isInView)) marked[0].scrollIntoView({ block: 'center', inline: 'nearest' });
}

/** The link whose box is nearest, and of those the smallest: a hollow head has a middle too. */
function anchorAt({ target, clientX: x, clientY: y }) {
  const direct = target.closest('a');
  if (direct) return direct;
  const candidates = [...(target.closest('.page')?.querySelectorAll('a') ?? [])].map((anchor) => {
    const { left, right, top, bottom, width, height } = anchor.getBoundingClientRect();
    const distance = Math.hypot(Math.max(left - x, 0, x - right), Math.max(top - y, 0, y - bottom));
    return { anchor, distance, area: width * height };
  });
  return candidates
    .filter(({ distance }) => distance <= REACH)
    .sort((a, b) => a.distance - b.distance || a.area - b.area)[0]?.anchor;
}

async function follow(link) {
  if (/^(https?|mailto):/i.test(link)) return void window.open(link, '_blank', 'noreferrer');
  if (!link.startsWith('textedit:')) return;
  const request = fetch(`reveal?${new URLSearchParams({ link })}`, { method: 'POST' });
  // The server knows no editor, so the desktop's handler of such links has its turn.
  if ((await request.catch(() => undefined))?.status === 501) location.href = link;
}

document.addEventListener('click', (event) => {
  const anchor = anchorAt(event);
  if (!anchor) return;
  event.preventDefault();
  void follow(linkOf(anchor));
});

for (const [id, factor] of Object.entries({ smaller: 1 / ZOOM_STEP, larger: ZOOM_STEP })) {
  document.getElementById(id).addEventListener('click', () => {
    state.zoom = Math.min(4, Math.max(0.25, state.zoom * factor));
    main.style.setProperty('--zoom', state.zoom);
  });
}

const events = new EventSource('events');
const handlers = {
  open: () => (state.isConnected = true),
  error: () => (state.isConnected = false),
  working: (isWorking) => (state.isWorking = isWorking),
  score: showScore,
  cursor(cursor) {
    isBehind ||= cursor?.link !== state.cursor?.link;
    state.cursor = cursor;
    markCursor();
  },
};
for (const [kind, handle] of Object.entries(handlers)) {
  events.addEventListener(kind, ({ data }) => {
    handle(data && JSON.parse(data));
    showStatus();
  });
}
