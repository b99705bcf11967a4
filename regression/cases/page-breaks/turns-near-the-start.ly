\version "2.24.0"
\header {
  texidoc = "A rest in the first bars allows a turn, unless it lies in an opening repeat that
    leaves no time to turn back."
}
#(define (report column)
   (if (and (eq? (ly:grob-property column 'page-turn-permission) 'allow)
            (zero? (ly:item-break-dir column)))
       (format #t "turn at ~a\n" (ly:moment-main (ly:grob-property column 'when)))))
\layout {
  \context { \Score \override NonMusicalPaperColumn.before-line-breaking = #report }
  \context { \Staff \consists Page_turn_engraver }
}
{ R1 g'1 a' }
{ \time 2/4 g'2 R2*2 a'2 }
{ \repeat volta 2 { g'2 r R1 a'1 } b'1 }
{ \repeat volta 2 { R1 g'1 R1 a'1 } b'1 }
{ \repeat volta 2 { r2 g'2 R1 a'2 r } b'1 }
