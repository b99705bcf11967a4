\version "2.24.0"
\header { texidoc = "A polygon traced within its corners keeps their room: the box is 8 by 3 within." }
{ g'1^\markup \box \override #'((thickness . 10) (extroversion . -1)) \polygon #'((0 . 0) (8 . 0) (2 . 3)) }
