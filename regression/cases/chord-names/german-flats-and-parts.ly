\version "2.24.0"
\header {
  texidoc = "German names tell B flat, B and the double flat apart, and a choir's words stand in
    their order above and below."
}
\chords { \germanChords beses2 bes b bis \semiGermanChords beses bes b bis c/beses c/bes }
