\version "2.24.0"
\header { texidoc = "Thin beams, closer together." }
{ \override Beam.beam-thickness = #0.3 \override Beam.length-fraction = #0.75 f'16 g' a' b' r2. }
