\version "2.24.0"
\header {
  texidoc = "A hyphen that a later one replaces, or that leads to no syllable, is no longer live."
}
#(define (reporter context)
   (let ((made '()))
     (make-engraver
      (acknowledgers
       ((lyric-hyphen-interface engraver grob source) (set! made (cons grob made))))
      ((finalize engraver)
       (format #t "~a\n" (map grob::is-live? (reverse made)))))))
\layout { \context { \Score \consists #reporter } }
{ g'2 a' b' c'' d''1 }
\addlyrics {
  Glo -- _ -- % expect warning: overridden by a later one
  ri --
  a -- % expect warning: unterminated hyphen
}
