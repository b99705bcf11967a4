\version "2.24.0"
\header {
  texidoc = "Voices and staves that only skip print nothing, and their engravers sleep meanwhile."
}
\layout {
  \context {
    \name Silent \type Engraver_group
    \consists Note_heads_engraver \consists Rhythmic_column_engraver
    \consists Phrasing_slur_engraver \consists Laissez_vibrer_engraver
    \consists Cluster_spanner_engraver \consists Collision_engraver
    \consists Grace_spacing_engraver
  }
  \context { \Staff \accepts Silent }
}
silence = \new Silent { \repeat unfold 16 s8 }
\new Staff << { g'1 a' } #@(map (lambda (i) (ly:music-deep-copy silence)) (iota 40)) >>
