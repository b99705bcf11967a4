\version "2.24.0"
\header { texidoc = "Custodes in the Medicaea and the hufnagel style." }
\paper { ragged-right = ##t }
\new Staff \with { \consists Custos_engraver } {
  \override Staff.Custos.style = #'medicaea
  g'1 \break a'
  \override Staff.Custos.style = #'hufnagel
  \break f'
}
