\version "2.24.0"
\header { texidoc = "A repeat sign of repeatCommands says how often its section is played." }
% also write: musicxml
{
  c'1 \set Score.repeatCommands = #'((volta "1.")) d'1
  \set Score.repeatCommands = #'((volta #f) (end-repeat 2)) e'1
}
