\version "2.24.0"
\header {
  texidoc = "Every kind of line goes on over two line breaks, and starts again after the clef."
}
\paper { line-width = 90 indent = 0 }
\layout { \context { \Voice \consists Horizontal_bracket_engraver } }
{
  \set Staff.pedalSustainStyle = #'mixed \override TextSpanner.bound-details.left.text = "rit."
  \ottava 1 c'''2\startTextSpan\sustainOn\startGroup d'''\cresc\startTrillSpan\( \break e'''1~
  \break e'''2\stopTrillSpan\f f'''\)\stopTextSpan\sustainOff\stopGroup
}
