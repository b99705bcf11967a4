\version "2.24.0"
\header { texidoc = "A melody of far more than a hundred narrow lines fills them evenly." }
\include "seeded.ily"
\paper { paper-width = 45\mm left-margin = 5\mm right-margin = 5\mm }
\new Staff { \tune 360 \bar "|." }
