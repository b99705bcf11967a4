\version "2.24.0"
\header {
  texidoc = "A staff without clef, metre or bar lines keeps its first note clear of its edge."
}
\new Staff \with { \remove Clef_engraver \remove Time_signature_engraver \remove Bar_engraver }
{ f'4 a' c'' e'' }
