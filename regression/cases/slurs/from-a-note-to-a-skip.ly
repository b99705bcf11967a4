\version "2.24.0"
\header { texidoc = "A slur with one note ends at the place of the skip that closes it." }
<< \new Staff { c''4( s s) s g'( s) s s } \new Staff { c'4 d' e' f' g' f' e' d' } >>
