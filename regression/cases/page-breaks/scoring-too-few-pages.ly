\version "2.24.0"
\header {
  texidoc = "A melody that needs three pages is set on the two that are asked for. The second takes
    all that is left, and is logged as overfull."
}
#(ly:set-option 'debug-page-breaking-scoring)
\paper { % expect warning: too few pages: 2
  #(set-paper-size "a8") indent = 0 page-count = 2 ragged-last-bottom = ##f
}
% expect warning: compressing over-full page
{ \repeat unfold 9 { g'1 | b'1 | d''2 c'' } } % expect warning: page 2 has been compressed
