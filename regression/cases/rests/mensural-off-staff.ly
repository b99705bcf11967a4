\version "2.24.0"
\header {
  texidoc = "Mensural rests have no ledger lines, and those shorter than a sixteenth are modern."
}
{
  \override Rest.style = #'mensural c'''2\rest r4 r8 r16 r32 r |
  \override Rest.style = #'neomensural a2\rest r4 r8 r16 r32 r |
}
