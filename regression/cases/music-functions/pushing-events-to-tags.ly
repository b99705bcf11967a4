\version "2.26.0"
\header {
  texidoc = "An event pushed or appended to a tagged note or chord joins its articulations, before
    or after the others."
}
music = { \tag #'here c''2^"own" \tag #'here <c'' e''>2^"own" }
{ \pushToTag #'here ^"first" \music \appendToTag #'here ^"last" \music }
