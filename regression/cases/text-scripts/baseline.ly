\version "2.24.0"
\header {
  texidoc = "With enough staff padding, words with and without descenders share a baseline."
}
{ \override TextScript.staff-padding = 1.5 g'1^"arco" g'^"pizz." }
