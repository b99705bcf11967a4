\version "2.24.0"
\header {
  texidoc = "A script that keeps outside a slur across staves counts as across staves too, and
    clears the slur."
}
#(define (report script) (format #t "~a " (eq? #t (ly:grob-property script 'cross-staff))))
\new PianoStaff <<
  \new Staff = "up" {
    \override Script.after-line-breaking = #report
    \override Script.avoid-slur = #'outside
    c''4^( d''^\turn \change Staff = "down" g a)
    \change Staff = "up" c''4^( d''^\turn e'' c'')
  }
  \new Staff = "down" { \clef bass s1 s }
>>
