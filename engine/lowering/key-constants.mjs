// Turns `P.stencil` and its like into constants, which the module of each table then exports.
import { fileURLToPath } from 'node:url';

const TABLES = new Map(
  Object.entries({
    C: 'interpret/properties/context-properties.ts',
    M: 'music/music-properties.ts',
    O: 'interpret/properties/grob-links.ts',
    P: 'interpret/properties/grob-properties.ts',
  }).map(([name, path]) => [name, fileURLToPath(new URL(`../src/${path}`, import.meta.url))]),
);

/** The object in `export const P = GROB_KEYS.declare({ … })`. */
function literalOf(program, table) {
  const { init } = program.body
    .flatMap(({ declaration }) => declaration?.declarations ?? [])
    .find(({ id }) => id.name === table);
  return init.arguments[0];
}

export class KeyConstants {
  #used = new Map();

  constructor(edited, path, program) {
    Object.assign(this, { edited, path, program });
    for (const { type, specifiers } of program.body) {
      if (type !== 'ImportDeclaration') continue;
      for (const { imported, local } of specifiers) {
        if (TABLES.has(local.name) && imported?.name === local.name)
          this.#used.set(local.name, new Set());
      }
    }
  }

  replace({ object, property, computed }) {
    const used =
      computed || property.start !== object.end + 1 ? undefined : this.#used.get(object.name);
    if (!used) return;
    used.add(`${object.name}$${property.name}`);
    this.edited.update(object.end, property.start, '$');
  }

  /** What goes at the end of the module. */
  declarations() {
    const imports = [...this.#used].map(
      ([table, names]) => `import { ${[...names]} } from ${JSON.stringify(TABLES.get(table))};`,
    );
    const [table] = [...TABLES].find(([, path]) => path === this.path) ?? [];
    if (!table) return imports.join('');
    const { start, properties } = literalOf(this.program, table);
    // V8 then makes a hash table at once, rather than a hidden class for each key.
    this.edited.appendLeft(start + 1, '__proto__: null,');
    const exports = properties.map(
      ({ key }) => `export const ${table}$${key.name} = ${table}.${key.name};`,
    );
    return [...imports, ...exports].join('');
  }
}
