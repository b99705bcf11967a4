%% For the benchmark: prints how many grobs each score's engravers make, and each line's first bar.
\layout {
  \context {
    \Score
    \consists
      #(lambda (context)
         (let ((count 0))
           (make-engraver
            (acknowledgers ((grob-interface engraver grob source) (set! count (1+ count))))
            ((finalize engraver) (format #t "~%burin-farm grobs ~a~%" count)))))
    \override System.after-line-breaking =
      #(lambda (system)
         (let ((place (ly:grob-property (ly:spanner-bound system LEFT) 'rhythmic-location)))
           (when (pair? place) (format #t "~%burin-farm line ~a~%" (car place)))))
  }
}
