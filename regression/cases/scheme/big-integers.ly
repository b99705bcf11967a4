\version "2.24.0"
\header {
  texidoc = "Integers have no bound: two to the power of eighty is printed with all 25 digits."
}
\markup #(number->string (expt 2 80))
