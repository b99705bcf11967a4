\version "2.24.0"
\header {
  texidoc = "Of the 120 lines that are asked for, busy bars get more than their share, and whole
notes less."
}
\include "seeded.ily"
\paper { system-count = 120 paper-width = 60\mm left-margin = 5\mm right-margin = 5\mm }
\new Staff { \tune 150 \repeat unfold 75 { g'1 a' } \bar "|." }
