\version "2.24.0"
\header {
  texidoc = "Scripts that stand outside a slur between two staves wait for it, and count as
    cross-staff; those inside it do not."
}
#(define (show script)
   (format #t "~a: ~a\n" (ly:grob-property script 'avoid-slur)
           (eq? #t (ly:grob-property script 'cross-staff))))
\new PianoStaff <<
  \new Staff = "up" { s1 }
  \new Staff = "down" {
    \clef bass
    \override Script.after-line-breaking = #show
    g4^(^\open a^\prall \change Staff = "up" e'^\turn g')
  }
>>
