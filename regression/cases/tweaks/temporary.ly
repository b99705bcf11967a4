\version "2.24.0"
\header {
  texidoc = "After a temporary override, the one before it is back: cross, triangle, cross, normal."
}
{
  \override NoteHead.style = #'cross a'4
  \temporary \override NoteHead.style = #'triangle a'
  \revert NoteHead.style a'
  \revert NoteHead.style a'
}
