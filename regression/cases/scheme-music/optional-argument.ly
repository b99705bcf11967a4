\version "2.24.0"
\header { texidoc = "An optional count may be left out: two notes d, then three notes f." }
several = #(define-music-function (count note) ((index? 2) ly:music?)
             #{ \repeat unfold #count $note #})
{ \several d'4 r2 \several 3 f'4 r4 }
