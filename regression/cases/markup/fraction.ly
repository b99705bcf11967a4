\version "2.24.0"
\header { texidoc = "Both parts of a fraction are centred on a rule as wide as the wider." }
\markup { about \fraction 3 128 and \fontsize #4 \fraction 12 7 }
