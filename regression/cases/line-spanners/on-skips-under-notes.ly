\version "2.24.0"
\header {
  texidoc = "A spanner on skips is measured on the note heads of that moment, not on their
    accidentals or texts."
}
<<
  \new Staff { cis''2^"a long remark" d'' <es'' ges''>^"another" d'' }
  \new Dynamics {
    \override TextSpanner.bound-details.left.text = "rit."
    \override TextSpanner.bound-details.right.attach-dir = #RIGHT
    s2\startTextSpan s s\stopTextSpan s
  }
>>
