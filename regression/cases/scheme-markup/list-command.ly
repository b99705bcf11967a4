\version "2.24.0"
\header { texidoc = "A markup-list command numbers its lines." }
#(define-markup-list-command (numbered layout props lines) (markup-list?)
   (interpret-markup-list layout props
     (map (lambda (line i) (markup (format #f "~a." (1+ i)) line)) lines (iota (length lines)))))
\markup \column \numbered { tune breathe begin }
