\version "2.24.0"
\header { texidoc = "A text that keeps outside a slur across staves counts as across staves too." }
#(define (report text) (format #t "~a " (eq? #t (ly:grob-property text 'cross-staff))))
\new PianoStaff <<
  \new Staff = "up" {
    \override TextScript.before-line-breaking = #report
    \override TextScript.avoid-slur = #'outside
    \override TextScript.outside-staff-priority = ##f
    c''4^( d''^"a" \change Staff = "down" g a)
    \change Staff = "up" c''4^( d''^"b" e'' c'')
  }
  \new Staff = "down" { \clef bass s1 s }
>>
