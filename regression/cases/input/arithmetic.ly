\version "2.24.0"
\header {
  texidoc = "Sums, products and quotients of whole and broken numbers set the lengths of these stems."
}
\layout { one = 2 * 3 - 1 two = 7 / 2.0 three = 1.5 + 3 four = - 2 * -3 + 1 / 2 indent = 2 \cm / 4
  + 1.5 \mm }
stem = #(define-music-function (name) (symbol?) #{ \once \override Stem.length = #(lambda (grob)
  (* 2 (ly:output-def-lookup (ly:grob-layout grob) name))) #})
{ \stem one e'4 \stem two e' \stem three e' \stem four e' }
