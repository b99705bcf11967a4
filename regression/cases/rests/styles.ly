\version "2.24.0"
\header {
  texidoc = "The classical and z styles change only the quarter rest; the mensural one changes all."
}
{
  \override Rest.style = #'classical r4 r8 r r2
  \override Rest.style = #'z r4 r8 r r2
  \override Rest.style = #'mensural r4 r8 r r2
}
