\version "2.24.0"
\header {
  texidoc = "General callbacks set a fingering on the middle of its note head, and a text
    by a point of its own height."
}
{
  \set fingeringOrientations = #'(left)
  <g'\tweak Y-offset #ly:self-alignment-interface::centered-on-y-parent -1>2
  \override TextScript.outside-staff-priority = ##f
  c''2-\tweak Y-offset #self-alignment-interface::y-aligned-on-self
      -\tweak self-alignment-Y #0.5 -\tweak X-offset #2 -\markup \box "mid"
}
