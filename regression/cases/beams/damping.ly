\version "2.24.0"
\header { texidoc = "More damping flattens a beam; with none it follows the notes." }
{ \override Beam.damping = #0 c'8[ a'] \override Beam.damping = #5 c'[ a'] r2 }
