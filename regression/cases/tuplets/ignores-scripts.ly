\version "2.24.0"
\header {
  texidoc = "With `avoid-scripts' off, a bracket takes no notice of scripts; one with an
`outside-staff-priority' is stacked outside them."
}
music = \tuplet 3/2 { c''4^\upbow e''^\flageolet c''^> }
{
  \tupletUp \music
  \once \override TupletBracket.avoid-scripts = ##f \music
  \once \override TupletBracket.outside-staff-priority = 100 \music
}
