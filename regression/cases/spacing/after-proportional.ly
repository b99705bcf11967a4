\version "2.24.0"
\header { texidoc = "The first note after a proportional passage is spaced by that passage's shortest." }
\paper { ragged-right = ##t }
{
  \set Score.proportionalNotationDuration = #(ly:make-moment 1/8)
  g'16 a' b' c'' d''4 e''2
  \unset Score.proportionalNotationDuration
  d''4 c'' b' a'
}
