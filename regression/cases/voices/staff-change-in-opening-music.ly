\version "2.24.0"
\header { texidoc = "After a tuplet that follows a clef, the music is back in its staff; after a repeat that opens the staff, it stays with the voice." }
two = #(define-music-function (music) (ly:music?)
  #{ << \new Staff = "up" $music \new Staff = "down" { s2 } >> #})
\two { \clef treble \tuplet 3/2 { d''8 \change Staff = "down" b' c'' } g''4 }
\two { \repeat volta 2 { d''8 \change Staff = "down" b' } g''4 }
