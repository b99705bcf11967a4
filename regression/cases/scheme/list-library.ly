\version "2.24.0"
\header { texidoc = "Sorting, filtering and folding: the text reads (2 4 8) 14." }
#(define evens (sort (delete-duplicates (filter even? '(8 3 2 4 2 7))) <))
\markup #(format #f "~a ~a" evens (fold + 0 evens))
