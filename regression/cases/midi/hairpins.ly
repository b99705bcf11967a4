\version "2.24.0"
\header { texidoc = "A hairpin leads evenly to the mark at its end." }
\score { { c'4\p\< d' e' f' g'\f\> f' e' d' c'\pp } \midi { } }
