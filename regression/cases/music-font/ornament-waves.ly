\version "2.24.0"
\header {
  texidoc = "The three ornaments have the same number of waves, also in the default font."
}
{ c''2\prallup c''\pralldown c''1\prallprall }
