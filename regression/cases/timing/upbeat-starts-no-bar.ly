\version "2.24.0"
\header {
  texidoc = "The moment of an opening upbeat is not the start of a bar; the next downbeat is."
}
show = \applyContext #(lambda (context)
  (format #t "~a\n" (eq? #t (ly:context-property context 'measureStartNow))))
{ \partial 4 \show g'4 \show c''2 \show d'' \show e''1 }
