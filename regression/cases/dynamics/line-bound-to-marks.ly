\version "2.24.0"
\header {
  texidoc = "The line of a lone dynamic mark starts and ends at that mark; after a hairpin it ends
    at the closing mark."
}
#(define (show line)
   (format #t "~a\n"
           (map (lambda (side)
                  (assq-ref (ly:grob-property (ly:spanner-bound line side) 'meta) 'name))
                (list LEFT RIGHT))))
{
  \override DynamicLineSpanner.before-line-breaking = #show
  c''2\p d'' e''\< f''\f
}
