\version "2.24.0"
\header {
  texidoc = "Parts between double backslashes are voices one and two, with stems up and down."
}
\new Staff \relative { << { e''4 d c b } \\ { g2 e4 g } >> <e c'>1 }
