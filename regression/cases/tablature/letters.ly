\version "2.24.0"
\header { texidoc = "Lute tablature has letters for frets, which fretLabels may replace." }
\new TabStaff \with { tablatureFormat = #fret-letter-tablature-format } {
  e'4 f' fis' g' \set fretLabels = #'("a" "b" "r" "d") e' f' fis' g'
}
