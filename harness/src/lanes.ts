/** Works through `items` in order, `count` at a time. After a fault, no lane takes another item. */
export async function inLanes<Item>(
  items: Iterable<Item>,
  count: number,
  work: (item: Item) => Promise<void>,
): Promise<void> {
  const queue = items[Symbol.iterator]();
  let broken = false;
  async function lane(): Promise<void> {
    for (let next = queue.next(); !next.done && !broken; next = queue.next()) {
      try {
        await work(next.value);
      } catch (error) {
        broken = true;
        throw error;
      }
    }
  }
  await Promise.all(Array.from({ length: count }, lane));
}
