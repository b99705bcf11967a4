\version "2.24.0"
\header { texidoc = "A tuplet can show another number, another ratio, or notes beside them." }
three = \tuplet 3/2 { c''8 d'' e'' }
{ \override TupletNumber.text = #(tuplet-number::non-default-tuplet-denominator-text 7) \three r4
  \override TupletNumber.text = #(tuplet-number::non-default-tuplet-fraction-text 12 7) \three r4
  \override TupletNumber.text = #(tuplet-number::fraction-with-notes (ly:make-duration 2 1) (ly:make-duration 3 0))
  \tuplet 3/2 { c''4 d'' e'' }
  \override TupletNumber.text = #(tuplet-number::non-default-fraction-with-notes 12 (ly:make-duration 3 0) 4 (ly:make-duration 2 0))
  \tuplet 3/2 { c''4 d'' e'' } }
