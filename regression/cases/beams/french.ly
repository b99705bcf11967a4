\version "2.24.0"
\header { texidoc = "In French beaming the inner stems stop at the first beam." }
{ \override Stem.french-beaming = ##t f'16 g' a' f' e''32 d'' e'' f'' e''8 r2 }
