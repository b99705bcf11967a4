\version "2.24.0"
\header {
  texidoc = "Each staff gets an engraver with its own count: both number their notes from 1."
}
#(define (Counting_engraver context)
   (let ((count 0))
     (make-engraver
      (listeners
       ((note-event engraver event)
        (set! count (1+ count))
        (ly:grob-set-property! (ly:engraver-make-grob engraver 'TextScript event)
                               'text (number->string count)))))))
\layout { \context { \Voice \consists #Counting_engraver } }
<< \new Staff { c''2 d''4 e'' } \new Staff { g'2 a' } >>
