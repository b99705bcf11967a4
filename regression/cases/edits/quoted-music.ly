\version "2.24.0"
\header {
  texidoc = "A quotation follows a change in the part that it quotes."
}
\paper { ragged-right = ##t }
\addQuote "flute" { g''2 e'' } % before the edit: \addQuote "flute" { c'2 d' }
{ \quoteDuring "flute" s1 \break a'8 g' f' e' d'2 }
