\version "2.24.0"
\header { texidoc = "A repeat that several staves share is noted once in repeatCommands." }
#(define (reporter context)
   (make-engraver
    ((process-music engraver)
     (format #t "~a\n" (map (lambda (command) (if (pair? command) (car command) command))
                            (ly:context-property context 'repeatCommands))))))
\layout { \context { \Score \consists #reporter } }
<<
  \new Staff { g'1 \repeat volta 2 a'1 \repeat volta 3 b'1 }
  \new Staff { e'1 \repeat volta 2 f'1 \repeat volta 3 g'1 }
>>
