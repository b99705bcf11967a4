\version "2.24.0"
\header { texidoc = "A directed column grows upward when the direction is up." }
\markup { \override #'(direction . 1) \dir-column { first second } \dir-column { first second } }
