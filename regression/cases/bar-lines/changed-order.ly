\version "2.24.0"
\header { texidoc = "break-align-orders puts the clef after the bar line." }
{
  \override Score.BreakAlignment.break-align-orders =
    #(make-vector 3 '(left-edge staff-bar clef key-signature time-signature))
  e'1 \clef bass c1
}
