\version "2.24.0"
\header {
  texidoc = "Unfinished calls become functions: the second note is small and a fifth higher."
}
echoed = \transpose c g \tweak font-size -4 \etc
{ e'2 \echoed e' }
