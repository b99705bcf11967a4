import { expect, test } from 'vitest';
import { plainText } from './texinfo.ts';

test.each([
  ['@code{\\relative @{ c @}} and @emph{a @var{b}}', '\\relative { c } and a b'],
  ['8@tie{}notes@dots{} a@/b me@@here', '8\u00A0notes… ab me@here'],
  ['@qq{Faur@\'e} @code{B@"{a}r}', '“Fauré” Bär'],
  ['@itemize @bullet @item one @item two @end itemize', '• one • two '],
  ['@code{<< { c } >>} } @unknown @code{open @', '<< { c } >> } @unknown open @'],
])('%s', (text, plain) => expect(plainText(text)).toBe(plain));
