\version "2.24.0"
\header { texidoc = "A straight flag takes the stroke of a grace note, in both directions; `no-flag` draws none." }
graces = { \acciaccatura d''8 c''4 \stemDown \slashedGrace { \stemDown e''16 } d''4 \stemNeutral }
{ \override Flag.stencil = #modern-straight-flag \graces
  \override Flag.stencil = #old-straight-flag \graces
  \override Flag.stencil = #no-flag c''8 r r4 r2 }
