\version "2.24.0"
\header {
  texidoc = "After sourcefileline the lines count on from the number given, as a note logs."
}
place = #(define-music-function (note) (ly:music?)
  (format #t "line ~a\n" (cadr (ly:input-file-line-char-column (ly:music-property note 'origin))))
  note)
{
  c'2
  \sourcefileline 100

  \place d'2
}
