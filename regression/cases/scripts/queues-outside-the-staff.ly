\version "2.24.0"
\header {
  texidoc = "Once a script of a pile stands outside the staff, those after it follow in order, on
    both sides; texts of one priority keep their written order against a new one."
}
{
  c''4 -\tweak outside-staff-priority #600 ^. ^\upbow ^\turn ^"a"
  e'4 _"one" -\tweak outside-staff-priority #300 _"two" -\tweak outside-staff-priority #300 _"three"
    _\fermata
  g'4 ^\fermata ^\turn ^> ^. _\trill _- _.
  \set fingeringOrientations = #'(left) \set stringNumberOrientations = #'(left) \set
    strokeFingerOrientations = #'(right)
  <cis'-1\4 g'-2\3 ees''-4\rightHandFinger #3 >4\arpeggio
}
