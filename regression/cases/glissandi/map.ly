\version "2.24.0"
\header { texidoc = "The map chooses which heads are joined." }
{ \set glissandoMap = #'((0 . 1) (1 . 0)) <d' b'>1\glissando <e' d''> }
