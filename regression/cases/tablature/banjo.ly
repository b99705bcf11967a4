\version "2.24.0"
\header { texidoc = "The frets of a banjo's short fifth string count from the nut of the others." }
\new TabStaff \with {
  stringTunings = #banjo-open-g-tuning
  tablatureFormat = #fret-number-tablature-format-banjo
} { g8 b g'\5 d' a'\5 e' g4 }
