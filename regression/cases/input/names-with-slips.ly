\version "2.24.0"
\header {
  texidoc = "A digit in a variable's name, curly quotes, a misspelt note and a missing brace are
    errors that say how to mend them."
}
tune = { c'4 }
voice1 = { c'4 } % expect error: cannot hold a digit
\header {
  title = “Curly and long” % expect error: type straight quotes
  composer = "Next line"
}
{ c'4 d' e' f' g' sol'!4 a' b' c'' } % expect error: not a note name
{ c'4 d' e' f' tune4 a' b' c'' } % expect error: not a note name
{ c'4 d' e' f' stemUp4 a' b' c'' } % expect error: not a note name
{ c'4 d' e' f' gisss,4 a' b' c'' } % expect error: not a note name
\drums { bd4 bd bd bd hihatt4 bd bd bd } % expect error: not a note name
{ c'4 d' e' f' \change Staff "up" } % expect error: unexpected
{ c'1 << d'1 } % expect error: needs its `>>'
