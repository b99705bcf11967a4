\version "2.24.0"
\header { texidoc = "Many short songs with words share their pages, and no title is parted from its song." }
\include "seeded.ily"
words = \lyricmode { \repeat unfold 6 { Light on the strand, and the sea } }
#(do ((song 1 (1+ song))) ((> song 8))
   (add-score #{ \score {
     << \new Staff { \tune 10 \bar "|." } \addlyrics \words >>
     \header { piece = #(format #f "Song ~a" song) }
   } #}))
