\version "2.24.0"
\header {
  texidoc = "A reward draws a line break to the second bar line, and a penalty keeps the next one
    from the middle of what is left."
}
\paper { #(set-paper-size "a7landscape") indent = 0 }
charge = #(define-music-function (cost) (number?)
  #{ \overrideProperty Score.NonMusicalPaperColumn.line-break-penalty #cost #})
four = { g'4 a' b' a' }
{ \four \four \charge #-50 \four \four \four \four \charge #50 \four \four \four \four }
