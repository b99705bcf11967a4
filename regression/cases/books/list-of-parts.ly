\version "2.24.0"
\header {
  texidoc = "The book parts read so far are a list that Scheme can read and set; a score after the
    last makes a part of its own."
}
\paper { #(set-paper-size "a9landscape") }
\bookpart { \markup "first" }
\bookpart { \markup "second" }
#(format #t "~a\n" (length toplevel-bookparts))
#(set! toplevel-bookparts (reverse toplevel-bookparts))
\markup "last"
