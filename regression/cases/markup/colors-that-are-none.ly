\version "2.24.0"
\header {
  texidoc = "A colour code with letters that are no digits is unknown: its word stays black."
}
% expect warning: unknown color
\markup \with-color "#ggg" letters
