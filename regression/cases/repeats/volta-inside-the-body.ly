\version "2.24.0"
\header {
  texidoc = "Music marked for one pass makes the passes differ when the repeat is unfolded, however deep it stands."
}
tune = \repeat segno 2 { c'2 \relative { { \volta 1 { d'2 } } \volta 2 \unfolded { e'2 } } f'1 }
\score { { g'1 \tune a'1 } }
\score { \unfoldRepeats { g'1 \tune a'1 } }
% also write: musicxml
