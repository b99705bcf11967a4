\version "2.24.0"
\header {
  texidoc = "A beam exception that names no groups is passed over: the notes are beamed by the
    beat."
}
{
  \set Timing.beamExceptions = #'((end (1/16 . #f)))
  \repeat unfold 16 c''16
}
