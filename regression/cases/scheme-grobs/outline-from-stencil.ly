\version "2.24.0"
\header {
  texidoc = "With a horizontal outline that follows its ink, a slanting sign lets a fingering on its
    left come close. A text with the outline of its box keeps another further off."
}
{
  \set fingeringOrientations = #'(left)
  <bes'-1>2
  \override Accidental.horizontal-skylines = #grob::always-horizontal-skylines-from-stencil
  <des''-1 f''-3>2
  \override Accidental.horizontal-skylines = #grob::unpure-horizontal-skylines-from-stencil
  <es''-1 g''-3>2
  r2
  \override TextScript.vertical-skylines = #grob::always-vertical-skylines-from-stencil
  c''1^"Lace"^\markup \halign #-3 "on"
  \override TextScript.vertical-skylines = #ly:grob::simple-vertical-skylines-from-extents
  c''1^"Lace"^\markup \halign #-3 "on"
}
