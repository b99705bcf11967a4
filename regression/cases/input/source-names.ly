\version "2.24.0"
\header {
  texidoc = "\\sourcefilename and \\sourcefileline change the place that is reported for what
    follows."
}
here = #(define-void-function () ()
          (let ((place (ly:input-file-line-char-column (*location*))))
            (format #t "~a line ~a\n" (basename (car place)) (cadr place))))
\here
\sourcefilename "first.ly"
\sourcefileline 40
\here
#(format #t "version ~s\n" version-seen)
