\version "2.26.0"
\header { texidoc = "The ground of a markup is yellow, and that of a note head is cyan." }
\markup \override #'((color . "yellow") (thickness . 3)) \whiteout ground
{ \tweak whiteout #5 \tweak whiteout-color "cyan" b'1 }
