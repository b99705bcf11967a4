\version "2.24.0"
\header { texidoc = "Each header field has its place." }
\paper {
  #(set-paper-size "a5")
}
\header {
  dedication = "For the ferryman" title = "Crossing" subtitle = "A round" subsubtitle = "in G"
  poet = "Words" instrument = "Flute" composer = "Tune" meter = "Gently" arranger = "Setting"
  piece = "First part" opus = "No. 3" copyright = "Free to copy" tagline = "The end"
}
{ g'1 }
