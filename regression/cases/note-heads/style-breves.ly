\version "2.24.0"
\header {
  texidoc = "A breve has single bars by default, double ones as altdefault, and is square as baroque."
}
{
  \time 4/2 f'\breve
  \override NoteHead.style = #'altdefault f'\breve
  \override NoteHead.style = #'baroque f'\breve
}
