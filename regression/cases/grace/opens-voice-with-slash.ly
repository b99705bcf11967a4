\version "2.26.0"
\header {
  texidoc = "Grace notes that open the music are in one voice with what follows, even if a slash
is set first; a voice that they name is made for them."
}
\new Staff { \acciaccatura d''8 c''4 \slashedGrace e''8 d''4 }
\new Staff { \grace { \stemDown d''16 e'' } c''4 \grace d''8 c''4 }
\new Staff { \grace { d''16( e'' } c''4) d''4 }
\new Staff { \grace \new Voice { \stemDown d''16 e'' } a'4 g'4 }
