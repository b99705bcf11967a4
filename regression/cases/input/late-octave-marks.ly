\version "2.24.0"
\header { texidoc = "Octave marks after the duration are applied, with a warning." }
{
  c4'' % expect warning: octave marks must precede duration
  c'''4, % expect warning: octave marks must precede duration
  g'2
}
