\version "2.24.0"
\header {
  texidoc = "A slur that is written twice on one note is drawn once, unless the two are sent to
    opposite sides."
}
{ c''4(( d'') c''^(^( d'') c''^(( d'') c''(_( d'') c''^(_( d'') c''_(_( d'') }
