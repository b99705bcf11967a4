\version "2.24.0"
\header {
  texidoc = "A mark that is hidden at the start of a line still shows at the start of the piece."
}
{
  \override Score.RehearsalMark.break-visibility = #begin-of-line-invisible \mark \default c'1
  \break \mark \default d'1 \codaMark \default
}
