\version "2.24.0"
\header {
  texidoc = "A score that takes no time is skipped with a warning, and the next is printed."
}
% expect warning: skipping zero-duration score
{ \clef bass } % expect warning: to suppress this
{ g'1 }
