/**
 * Has V8 share the boxes of a class's numbers. For fields that have only ever held numbers, it
 * makes a new box at each store, and at each load by code that it has not optimised yet.
 */
export function shareBoxes(type: abstract new (...numbers: number[]) => object): void {
  Reflect.construct(type, []);
}
