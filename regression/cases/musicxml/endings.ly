\version "2.24.0"
\header {
  texidoc = "Endings carry their numbers; one that starts within a bar divides it, and one that is
    hidden is left out."
}
% also write: musicxml
{
  \repeat volta 4 { c'1 | d'2 \alternative { \volta 1,2,3 { e'2 | f'2 } \volta 4 { g'2 } } }
  g'1
  \set Score.repeatCommands = #'((volta "5. 12.")) a'2
  \set Score.repeatCommands = #'((volta #f)) b'2 |
  \once \omit Score.VoltaBracket
  \set Score.repeatCommands = #'((volta "6.")) c''1
  \set Score.repeatCommands = #'((volta #f) end-repeat) d''1
}
