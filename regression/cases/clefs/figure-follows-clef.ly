\version "2.24.0"
\header { texidoc = "The figure takes the colour of its clef, and vanishes with it." }
{ \override Staff.Clef.color = #red \clef "G_8" a1 \hide Staff.Clef \clef "F_8" a,, }
