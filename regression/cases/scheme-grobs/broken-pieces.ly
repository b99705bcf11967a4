\version "2.24.0"
\header { texidoc = "Each piece of a broken hairpin is told apart: only the second is thick." }
#(define (thick-at-end hairpin) (if (end-broken-spanner? hairpin) 4 1))
\paper { line-width = 60\mm indent = 0 }
{ \override Hairpin.thickness = #thick-at-end g'2\< a' \break b' c''\! }
