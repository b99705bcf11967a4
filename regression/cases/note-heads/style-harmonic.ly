\version "2.24.0"
\header {
  texidoc = "Harmonics are open diamonds at any length; the mixed style fills them from quarters on."
}
{
  \override NoteHead.style = #'harmonic a'2 a'4 a'
  \override NoteHead.style = #'harmonic-mixed a'2 a'4 a'
}
