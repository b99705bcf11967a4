\version "2.24.0"
\header { texidoc = "At a subdivision only the beams of that place's value run through." }
{
  \set subdivideBeams = ##t
  \set baseMoment = #(ly:make-moment 1/16) \set beatStructure = 4,4,4,4
  \repeat unfold 8 a'32 r4 r2
}
