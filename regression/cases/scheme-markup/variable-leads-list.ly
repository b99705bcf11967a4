\version "2.24.0"
\header { texidoc = "Where the markup macro needs a list, a variable may be its first item: two centred lines." }
#(define heading "Interlude")
$(markup #:center-column (heading #:italic "silent"))
