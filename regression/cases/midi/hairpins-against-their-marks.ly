\version "2.24.0"
\header { texidoc = "A hairpin moves its own way even if the next mark lies the other way." }
\score { { c'4\f\< d' e' f'\p g'\> a' b' c''\ff d''\> e'' f''\ff } \midi { } }
\score { { c'4\pp\< d' e'\> f' g' a'\ff b'\> c'' d''\< e'' f''\ppp } \midi { } }
