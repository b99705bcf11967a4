\version "2.24.0"
\header {
  texidoc = "Later pages show the instrument, and their number at the outer edge; the copyright is
  on the first page and the tagline on the last."
}
\paper {
  #(set-paper-size "a8")
}
\header { instrument = "Oboe" copyright = "Mine" tagline = "Done" }
{ g'1 \pageBreak a'1 \pageBreak b'1 }
