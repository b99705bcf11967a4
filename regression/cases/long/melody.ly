\version "2.24.0"
\header { texidoc = "A long melody is broken into evenly filled lines and pages." }
\include "seeded.ily"
\paper { paper-height = 70\mm }
\new Staff { \tune 300 \bar "|." }
