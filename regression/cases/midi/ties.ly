\version "2.24.0"
\header {
  texidoc = "Tied notes are struck once, also within chords and across a change of spelling."
}
\score { { c'2~ c'4~ c' <e'~ g'>2 <e' g'> fis'2~ ges' } \midi { } }
