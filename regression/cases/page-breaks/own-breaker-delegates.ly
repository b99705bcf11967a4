\version "2.24.0"
\header { texidoc = "A page breaker of the file's own may hand back the pages of a built-in one." }
\paper { #(set-paper-size "a8") page-breaking = #(lambda (book) (ly:minimal-breaking book)) }
\repeat unfold 5 { g'1 \break }
