\version "2.24.0"
\header { texidoc = "A cue name is printed once, where it is set or changed." }
{
  \set instrumentCueName = "Fl." c''2 d''
  \unset instrumentCueName e''2 f''
  \set instrumentCueName = "Ob." g''2 a''
}
