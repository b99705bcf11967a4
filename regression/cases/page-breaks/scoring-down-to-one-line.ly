\version "2.24.0"
\header {
  texidoc = "With a page-count of one, the trials go down to a single line, and are logged."
}
#(ly:set-option 'debug-page-breaking-scoring)
#(set-global-staff-size 8)
\paper { #(set-paper-size "a7") indent = 0 page-count = 1 }
{ \repeat unfold 20 g'1 }
