\version "2.24.0"
\header {
  texidoc = "When one tie of a chord ends on a grace note, the others do not wait for the main
    note."
}
{ <c' e'>2~ \grace c'8 e'2 }
