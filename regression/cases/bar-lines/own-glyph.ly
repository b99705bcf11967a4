\version "2.24.0"
\header { texidoc = "A file can add a sign of its own to bar lines." }
#(add-bar-glyph-print-procedure "o" (lambda (grob extent) (make-filled-box-stencil '(0 . 1) (cons (car extent) 0))))
\defineBarLine "o|" #'("|" "o" "|")
{ c''1 \bar "o|" c'' \bar "o|" }
