\version "2.24.0"
\header { texidoc = "Within a silence of the whole score, a double bar is chosen for the turn." }
#(define (report column)
   (if (and (eq? (ly:grob-property column 'page-turn-permission) 'allow)
            (zero? (ly:item-break-dir column)))
       (format #t "turn at ~a\n" (ly:moment-main (ly:grob-property column 'when)))))
\layout {
  \context {
    \Score
    \consists Page_turn_engraver
    \override NonMusicalPaperColumn.before-line-breaking = #report
  }
}
{ g'1 r1 \bar "||" r2 \allowBreak r4 a'4 b'1 }
