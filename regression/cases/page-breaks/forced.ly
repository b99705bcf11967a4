\version "2.24.0"
\header { texidoc = "A page ends where the music says so." }
\paper {
  #(set-paper-size "a7")
}
{ g'1 \break a'1 \pageBreak b'1 }
