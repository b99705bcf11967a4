\version "2.24.0"
\header { texidoc = "A callback may make a time signature show another fraction than is counted." }
{
  \override Staff.TimeSignature.before-line-breaking =
    #(lambda (signature) (ly:grob-set-property! signature 'fraction '(6 . 8)))
  \time 3/4 g'8 a' b' c'' b' a'
}
