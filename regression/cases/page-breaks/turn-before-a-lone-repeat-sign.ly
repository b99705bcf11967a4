\version "2.24.0"
\header {
  texidoc = "A commanded end of a repeat that was never started forbids no turn."
}
#(define (report column)
   (if (and (eq? (ly:grob-property column 'page-turn-permission) 'allow)
            (zero? (ly:item-break-dir column)))
       (format #t "turn at ~a\n" (ly:moment-main (ly:grob-property column 'when)))))
\layout {
  \context { \Score \override NonMusicalPaperColumn.before-line-breaking = #report }
  \context { \Staff \consists Page_turn_engraver }
}
{ R1 g'1 R1 a'1 \set Score.repeatCommands = #'(end-repeat) b'1 }
{ g'1 R1 a'1 \set Score.repeatCommands = #'(end-repeat) b'1 }
