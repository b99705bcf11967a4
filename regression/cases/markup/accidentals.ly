\version "2.24.0"
\header { texidoc = "All nine accidentals have commands." }
\markup { \doubleflat \sesquiflat \flat \semiflat \natural \semisharp \sharp \sesquisharp
  \doublesharp }
