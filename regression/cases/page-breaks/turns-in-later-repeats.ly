\version "2.24.0"
\header {
  texidoc = "A turn within a repeat needs the repeat to be long enough, and silence round its end.
    Further endings are not judged again."
}
#(define (report column)
   (if (and (eq? (ly:grob-property column 'page-turn-permission) 'allow)
            (zero? (ly:item-break-dir column)))
       (format #t "turn at ~a\n" (ly:moment-main (ly:grob-property column 'when)))))
\layout {
  \context { \Score \override NonMusicalPaperColumn.before-line-breaking = #report }
  \context { \Staff \consists Page_turn_engraver }
}
\new Staff \with { minimumRepeatLengthForPageTurn = #(ly:make-moment 5) } {
  g'1 g' \repeat volta 2 { a'1 R1 b'1 R1 } R1 c''1
}
{ g'1 \repeat volta 3 { a'1 R1 b'1 \alternative { { R1 } { c''1 } { d''1 } } } }
