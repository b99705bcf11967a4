\version "2.26.0"
\header {
  texidoc = "An upbeat in the middle of a piece ends its bar on time, even within a note."
}
{ c''1 \partial 4 d''2 e''2. f''1 }
