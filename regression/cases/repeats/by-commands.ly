\version "2.24.0"
\header { texidoc = "repeatCommands draws repeat signs and a bracket with any text." }
{
  e'1 \set Score.repeatCommands = #'(start-repeat) g'1
  \set Score.repeatCommands = #'((volta "2.-6.")) b'1
  \set Score.repeatCommands = #'((volta #f) end-repeat) e''1
}
