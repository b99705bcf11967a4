\version "2.26.0"
\header { texidoc = "Bar lines in text follow the font size and their own height and counts." }
\markup \override #'(word-space . 3) \line {
  \bar-line ".|:" \bar-line "S" \bar-line "[;!]" \bar-line "{|}"
  \fontsize #-6 \bar-line ":|."
  \override #'((height . 8) (dot-count . 3) (dash-count . 3)) \bar-line ";|!"
}
