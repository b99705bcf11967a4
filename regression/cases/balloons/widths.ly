\version "2.24.0"
\header {
  texidoc = "A balloon is as wide as its frame and its text together, on a stem as on a slur."
}
#(define (report grob)
   (let ((width (ly:grob-property grob 'X-extent)))
     (format #t "~,1f ~a\n" (car width) (round (cdr width)))))
\layout {
  \context { \Voice \consists Balloon_engraver \override BalloonText.after-line-breaking = #report }
}
{ \balloonGrobText Slur #'(-3 . 2) "slur" c''4( d'' e'' f'') g''1 }
{ \balloonGrobText Stem #'(2 . -2) "stem" g''8[ a'' d'' b''] g''2 }
