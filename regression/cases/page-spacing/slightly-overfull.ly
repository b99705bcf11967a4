\version "2.24.0"
\header { texidoc = "A page that is overfull by less than a space is compressed, with a warning." }
% expect warning: compressing over-full page by 0.
\paper { #(set-paper-size "a8landscape") paper-height = 32\mm systems-per-page = 2 }
% expect warning: page 1 has been compressed
{ g'1 \break a'1 }
