\version "2.24.0"
\header {
  texidoc = "A melody of eight lines is loosened to fill four pages of at least three systems. The
    trials on the way are logged."
}
#(ly:set-option 'debug-page-breaking-scoring)
#(set-global-staff-size 11)
\paper {
  #(set-paper-size "a8") indent = 0 ragged-last-bottom = ##f
  page-count = 4 min-systems-per-page = 3
}
{ \repeat unfold 8 { g'2 b' | d''1 | c''1 | a'1 | f''1 } }
