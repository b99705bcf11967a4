\version "2.24.0"
\header {
  texidoc = "Lines are saved until a page is saved and the others are loose. The log shows how far
    the search goes."
}
#(ly:set-option 'debug-page-breaking-scoring)
\paper { #(set-paper-size "a8") indent = 0 ragged-last-bottom = ##f }
{ \repeat unfold 11 { g'1 | b'1 | d''2 c'' } }
