\version "2.26.0"
\header { texidoc = "A sum, two fractions in turn with a dashed bar line between them, and two and a half beats." }
\fixed c' {
  \time #'((3 2) . 8) g8 a b c' d' |
  \submeasureBarsOn \time #'((2 . 4) (3 . 8)) e'8 d' c' b a g f |
  \submeasureBarsOff \time #'(5/2 . 4) e4 f g8 |
}
