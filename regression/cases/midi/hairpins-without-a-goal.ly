\version "2.24.0"
\header {
  texidoc = "A hairpin with no mark after it moves by a quarter of the range, stops short of its
    ends, and runs to the end of the music."
}
\score { { c'4\mp\< d' e' f'\! g'\< a' b' c''\! d''\< e'' f''\! g'' } \midi { } }
\score { { c'4\pp\> d' e'\! f' g'\> a' b'\! c'' } \midi { } }
\score { { c'4\fffff\< d' e'\! f' } \midi { } }
\score { { c'4\p\< d' e' f'2 } \midi { } }
