\version "2.24.0"
\header { texidoc = "An upbeat is beamed as the end of a bar." }
{ \time 6/8 \partial 2 g'8 a' b' c'' d''2. }
