\version "2.24.0"
\header { texidoc = "Each piece of a broken hairpin is told apart: only the second is dashed." }
#(define (dashed-at-end hairpin) (if (end-broken-spanner? hairpin) 'dashed-line 'line))
\paper { line-width = 60\mm indent = 0 }
{ \override Hairpin.style = #dashed-at-end g'2\< a' \break b' c''\! }
