\version "2.24.0"
\header { texidoc = "The list of all grob descriptions is in the order of their names." }
\include "../scheme/show.ily"
#(define names (map (lambda (entry) (symbol->string (car entry))) all-grob-descriptions))
#(show "first" (first names) (second names) (last names))
#(show "sorted" (sorted? (list-head names 12) string<?))
#(show "engravers"
       (every symbol?
       (ly:context-def-lookup (ly:output-def-lookup $defaultlayout 'Voice) 'consists)))
