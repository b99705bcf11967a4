import { byId, element } from './elements.ts';
import { FILE_NAME, type Page, type Spot } from './protocol.ts';

/** How far from a sign a click or a finger may fall, in pixels. */
const REACH = { mouse: 3, touch: 14 };
const ZOOM_STEP = 1.25;
const ZOOM_RANGE = [0.4, 5];

function addressOf(link: Element | null | undefined): string {
  return link?.getAttribute('xlink:href') ?? '';
}

function spotOf(link: Element): Spot | undefined {
  const [, file, line, column] = /^textedit:\/\/(.*):(\d+):\d+:(\d+)$/u.exec(addressOf(link)) ?? [];
  return file === FILE_NAME ? { line: Number(line), column: Number(column) } : undefined;
}

/**
 * A link is hit only on its ink, which a hollow head or a word has little of. So boxes are tried:
 * the smallest within reach, so that a head wins over the slur above it.
 */
function spotNear(
  sheet: Element,
  { clientX: x, clientY: y }: MouseEvent,
  reach: number,
): Spot | undefined {
  let best: { spot: Spot; cost: number } | undefined;
  for (const link of sheet.querySelectorAll('a')) {
    const { left, right, top, bottom, width, height } = link.getBoundingClientRect();
    const distance = Math.hypot(Math.max(left - x, 0, x - right), Math.max(top - y, 0, y - bottom));
    const spot = distance <= reach ? spotOf(link) : undefined;
    const fromMiddle = Math.hypot(x - left - width / 2, y - top - height / 2);
    const cost = fromMiddle + 2 * distance + Math.sqrt(width * height) / 4;
    if (spot && (!best || cost < best.cost)) best = { spot, cost };
  }
  return best?.spot;
}

/** The pages. Each is drawn when it comes near the screen, so that a long score stays quick. */
export class ScoreView {
  private readonly root = byId('score');
  private readonly undrawn = new Map<Element, string>();
  private readonly observer = new IntersectionObserver(
    (entries) =>
      entries.forEach(({ isIntersecting, target }) => isIntersecting && this.draw(target)),
    { root: this.root, rootMargin: '100%' },
  );
  private pages: readonly Page[] = [];
  private zoom = 1;

  constructor(private readonly onPick: (spot: Spot, isTouch: boolean) => void) {
    this.root.addEventListener('click', (event) => this.click(event));
    byId('larger').addEventListener('click', () => this.zoomBy(ZOOM_STEP));
    byId('smaller').addEventListener('click', () => this.zoomBy(1 / ZOOM_STEP));
    addEventListener('beforeprint', () => this.undrawn.forEach((_, sheet) => this.draw(sheet)));
  }

  get isEmpty(): boolean {
    return this.pages.length === 0;
  }

  show(pages: readonly Page[]): void {
    const { root } = this;
    for (const sheet of [...root.children].slice(pages.length)) {
      this.undrawn.delete(sheet);
      this.observer.unobserve(sheet);
      sheet.remove();
    }
    pages.forEach(({ svg, width, height }, i) => {
      if (svg === this.pages[i]?.svg) return;
      const sheet = root.children[i] ?? root.appendChild(element('div', { className: 'sheet' }));
      sheet.setAttribute('style', `aspect-ratio: ${width} / ${height}`);
      this.undrawn.set(sheet, svg);
      this.observer.observe(sheet);
    });
    this.pages = pages;
    const [first] = pages;
    const size = first ? `size: ${first.width}mm ${first.height}mm;` : '';
    byId('paper').textContent = `@page { ${size} margin: 0 }`;
  }

  private draw(sheet: Element): void {
    const svg = this.undrawn.get(sheet);
    // Safe mode has made the SVG inert.
    if (svg !== undefined) sheet.innerHTML = svg;
    this.undrawn.delete(sheet);
    this.observer.unobserve(sheet);
  }

  private zoomBy(factor: number): void {
    this.zoom = Math.min(Math.max(this.zoom * factor, ZOOM_RANGE[0]), ZOOM_RANGE[1]);
    this.root.style.setProperty('--zoom', String(this.zoom));
  }

  private click(event: MouseEvent): void {
    if (!(event.target instanceof Element)) return;
    event.preventDefault();
    const link = event.target.closest('a');
    if (/^(https?|mailto):/iu.test(addressOf(link))) {
      open(addressOf(link), '_blank', 'noopener,noreferrer');
      return;
    }
    const isTouch = event instanceof PointerEvent && event.pointerType === 'touch';
    const sheet = event.target.closest('#score > .sheet');
    const spot =
      (link && spotOf(link)) ??
      (sheet && spotNear(sheet, event, REACH[isTouch ? 'touch' : 'mouse']));
    if (spot) this.onPick(spot, isTouch);
  }
}
