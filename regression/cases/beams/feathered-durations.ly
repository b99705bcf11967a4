\version "2.24.0"
\header { texidoc = "`\\featherDurations` spaces the notes under a feathered beam as they speed up or slow down." }
{ \override Beam.grow-direction = #RIGHT
  \featherDurations #(ly:make-moment 3/4) { c''32[ d'' e'' f'' g'' f'' e'' d''] }
  \override Beam.grow-direction = #LEFT
  \featherDurations #(ly:make-moment 4/3) { c'32[ d' e' f' g' f' e' d'] } r2 }
