// The bundler runs a package that is named in `require` only when that call is reached.
declare const require: {
  (name: 'uqr'): typeof import('uqr');
  (name: 'fast-png'): typeof import('fast-png');
};

/** Libraries that few scores need, and that start-up must not pay for. */
export const lazyLibrary = {
  qr: (): typeof import('uqr') => require('uqr'),
  png: (): typeof import('fast-png') => require('fast-png'),
};
