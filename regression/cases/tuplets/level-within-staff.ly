\version "2.24.0"
\header {
  texidoc = "Without `staff-padding', a level bracket within the staff or just outside it lies in
the middle of a space."
}
three = #(define-music-function (p) (ly:pitch?) #{ \tuplet 3/2 { $p 4 $p $p } #})
{
  \override TupletBracket.staff-padding = ##f
  \tupletUp \stemDown \three g' \three a' \three b' \three c'' \three d'' \three e'' \break
  \override TupletBracket.padding = 1.3
  \tupletDown \stemUp \three d'' \three c'' \three b' \three a' \three g' \three f'
}
