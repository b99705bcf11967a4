\version "2.24.0"
\header { texidoc = "A note below its string is moved to another." }
\new TabStaff {
  % expect warning: Requested string for pitch requires negative fret
  a2\1 b % expect warning: Ignoring string request and recalculating
}
