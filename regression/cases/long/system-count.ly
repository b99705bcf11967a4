\version "2.24.0"
\header { texidoc = "A long melody is spread evenly over the thirty lines that are asked for." }
\include "seeded.ily"
\paper { system-count = 30 }
\new Staff { \tune 120 \bar "|." }
