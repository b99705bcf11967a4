\version "2.24.0"
\header {
  texidoc = "A syllable starts with its note under the tie of a whole chord, and is centred under
    the tie of one head."
}
{ <c' e'>2~ q <c'~ e'> <c' g'> c'1 } \addlyrics { Morning shining on }
