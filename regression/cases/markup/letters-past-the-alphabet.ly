\version "2.24.0"
\header { texidoc = "After Z, letters count on in twos and then threes, with or without the I." }
\markup {
  \markalphabet #25 \markalphabet #26 \markalphabet #27 \markalphabet #51 \markalphabet #52
  \markalphabet #53 \markalphabet #702 \markalphabet #703
}
\markup {
  \markletter #8 \markletter #9 \markletter #24 \markletter #25 \markletter #26 \markletter #50
  \markletter #51 \markletter #650 \markletter #651
}
