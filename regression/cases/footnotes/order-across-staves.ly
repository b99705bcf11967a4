\version "2.24.0"
\header {
  texidoc = "Footnotes of one moment are numbered from the top staff down. One that is marked to
    the right of a spanner is numbered at the spanner's end."
}
\paper { #(set-paper-size "a7landscape") }
<<
  \new Staff { \footnote #'(1 . 1) "Upper." e'2 e'-\footnote #'(0.5 . -1) "Hairpin." \< e'2 e'\! }
  \new Staff { \footnote #'(1 . 1) "Middle." e''1 \footnote #'(1 . 1) "Later." e''1 }
  \new Staff { \footnote #'(1 . 1) "Lower." b'1 b' }
>>
