\version "2.24.0"
\header {
  texidoc = "A spacing that gives only a padding has no basic or minimum distance in the logged
    demerits. With a negative padding the systems lie on top of each other."
}
#(ly:set-option 'debug-page-breaking-scoring)
\paper {
  #(set-paper-size "a7") ragged-last-bottom = ##f
  system-system-spacing = #'((padding . -6) (stretchability . 1))
  markup-markup-spacing = #'((padding . 0.1))
}
\markup \tiny "." \markup \tiny "." \markup \tiny "."
\new RhythmicStaff \with { \omit TimeSignature \omit BarLine } {
  \omit Score.BarNumber
  \repeat unfold 3 { c1 c \break }
}
