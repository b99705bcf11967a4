\version "2.24.0"
\header { texidoc = "A melody is spread evenly over the twenty small pages that are asked for." }
\include "seeded.ily"
\paper { page-count = 20 ragged-last-bottom = ##f paper-width = 70\mm paper-height = 55\mm }
\new Staff { \tune 200 \bar "|." }
