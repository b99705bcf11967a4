\version "2.24.0"
\header {
  texidoc = "A slur with a Y-offset of its own stays where it belongs, and scripts and phrasing
    slurs outside it still clear it."
}
{
  \override Slur.Y-offset = #1.5
  \override Script.avoid-slur = #'outside
  \override Script.outside-staff-priority = ##f
  c''4\(( e''-> f''-> d'')\) e''4\( f''( a'') c''\)
}
