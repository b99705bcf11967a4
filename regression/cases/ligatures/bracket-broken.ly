\version "2.24.0"
\header { texidoc = "A bracket that crosses a line break is open at the break." }
{ d'2 \[ f' g'1 \break a'2 c'' \] b'1 }
