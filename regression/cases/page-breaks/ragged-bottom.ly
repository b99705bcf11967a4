\version "2.24.0"
\header { texidoc = "Systems keep their natural distance on every page." }
\paper {
  #(set-paper-size "a7")
  ragged-bottom = ##t
}
{ g'1 \break a'1 \pageBreak b'1 \break c''1 }
