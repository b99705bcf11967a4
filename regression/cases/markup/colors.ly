\version "2.24.0"
\header { texidoc = "Colours are given by name, as numbers and as codes." }
\markup { \with-color #blue one \with-color #'(0.5 0.5 0.5) two \with-color "#c04000" three }
