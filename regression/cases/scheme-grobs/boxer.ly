\version "2.24.0"
\header { texidoc = "A stencil boxer frames the fingering, and a circler rings the text." }
{ \override Fingering.stencil = #(make-stencil-boxer 0.1 0.3 ly:text-interface::print)
  \override TextScript.stencil = #(make-stencil-circler 0.1 0.3 ly:text-interface::print)
  d''2-3 g'_"A" }
