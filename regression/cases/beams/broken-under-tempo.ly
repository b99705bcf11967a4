\version "2.24.0"
\header { texidoc = "A broken beam stops at the end of the line, however wide the tempo mark there is." }
\layout { ragged-right = ##t }
{
  \override Beam.breakable = ##t
  \override Score.MetronomeMark.break-visibility = #all-visible
  a'2. g'8[ a' \break \tempo "Molto sostenuto" b' a'] g'2.
}
