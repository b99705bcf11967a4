\version "2.24.0"
\header { texidoc = "A long melody is spread evenly over the five pages that are asked for." }
\include "seeded.ily"
\paper { page-count = 5 ragged-last-bottom = ##f }
\new Staff { \tune 130 \bar "|." }
