\version "2.24.0"
\header {
  texidoc = "A space reaches from zero to its length on one axis and is empty on the other. A link
    leaves it so, and a tie adds its height. Leaders and elisions claim just their room."
}
#(define-markup-command (measured layout props name inner) (string? markup?)
   (let* ((stencil (interpret-markup layout props inner))
          (ends (lambda (axis)
                  (let ((extent (ly:stencil-extent stencil axis)))
                    (if (interval-empty? extent)
                        "none"
                        (ly:format "~2f to ~2f" (car extent) (cdr extent)))))))
     (interpret-markup layout props (format #f "~a: across ~a, up ~a" name (ends X) (ends Y)))))
\markup \column {
  \measured "hspace" \hspace #2.5
  \measured "vspace" \vspace #0.5
  \measured "tied" \undertie \hspace #2.5
  \measured "linked" \with-url "https://example.org" \hspace #2.5
  \measured "linked" \with-url "https://example.org" \vspace #0.5
  \measured "leaders" \override #'(line-width . 20) \fill-with-pattern #1 #RIGHT . "" ""
  \measured "elision" \tied-lyric "e~a"
}
