\version "2.24.0"
\header {
  texidoc = "In a chord each note follows the last; the next chord follows the first note."
}
\relative { <c' e g c>2 <d f' a> | <b, d'> c }
