\version "2.24.0"
\header {
  texidoc = "With a list of labels a fret takes its own, and a low bass course its number and its
    letter."
}
\new TabStaff \with {
  tablatureFormat = #fret-letter-tablature-format
  additionalBassStrings = \stringTuning <g,, a,, b,, c, d,>
} {
  g,,4 gis,,\11 f' g' \set fretLabels = #'("o") e'2 b
}
