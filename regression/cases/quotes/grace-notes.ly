\version "2.24.0"
\header {
  texidoc = "Grace notes within a quote are quoted; those before the note after it are not."
}
\addQuote "oboe" { c''2 \grace e''8 d''2 \grace f''8 e''1 }
\new Voice { \quoteDuring "oboe" s1 g'1 }
