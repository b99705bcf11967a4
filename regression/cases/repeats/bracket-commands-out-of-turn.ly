\version "2.24.0"
\header {
  texidoc = "Ending a bracket that is not open is reported. So is starting one within another,
    which ends the first."
}
{
  g'1
  % expect warning: cannot end volta spanner
  \set Score.repeatCommands = #'((volta #f))
  a'1
  \set Score.repeatCommands = #'((volta "1."))
  b'1
  % expect warning: already have a volta spanner
  \set Score.repeatCommands = #'((volta "2."))
  c''1
  \set Score.repeatCommands = #'((volta #f))
  d''1
}
