\version "2.24.0"
\header {
  texidoc = "Under a slur between two staves, a script counts as cross-staff if it goes around or
    outside the slur."
}
#(define (show script)
   (format #t "~a\n" (eq? #t (ly:grob-property script 'cross-staff))))
\new PianoStaff <<
  \new Staff = "up" { s1 }
  \new Staff = "down" {
    \clef bass
    \override Script.after-line-breaking = #show
    g4^( a-\tweak avoid-slur #'ignore ^\prall b^\turn \change Staff = "up" g')
  }
>>
