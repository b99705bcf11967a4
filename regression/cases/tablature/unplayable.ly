\version "2.24.0"
\header { texidoc = "A note below all the strings is left out." }
\new TabStaff {
  e,2 d, % expect warning: No string for pitch
}
