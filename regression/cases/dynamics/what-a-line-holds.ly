\version "2.24.0"
\header {
  texidoc = "The line of dynamics ends at the last mark, or else where the last hairpin does. A
    hairpin knows only those that overlap it, and its height before lines are broken."
}
#(define (name grob) (assq-ref (ly:grob-property grob 'meta) 'name))
#(define (show-end line) (format #t "line ends at ~a\n" (name (ly:spanner-bound line RIGHT))))
#(define (show-hairpin hairpin)
   (let ((others (ly:grob-object hairpin 'concurrent-hairpins)))
     (format #t "~a others, height ~,3f\n"
             (if (ly:grob-array? others) (ly:grob-array-length others) 0)
             (cdr (ly:grob-pure-height hairpin hairpin 0 100)))))
\layout {
  \override DynamicLineSpanner.before-line-breaking = #show-end
  \override Hairpin.before-line-breaking = #show-hairpin
  \override Hairpin.thickness = #3
}
<<
  \new Staff { c''4\< d'' e''\f r | c''4\> d'' e''\! r }
  \new Staff { r4 g'\< a'\! r | r1 }
>>
