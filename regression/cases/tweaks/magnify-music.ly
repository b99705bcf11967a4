\version "2.24.0"
\header {
  texidoc = "Magnified notes have their own stems and beams; the notes after them are normal."
}
{ g'8 a' \magnifyMusic 0.6 { b' c'' d'' c'' } b' a' }
