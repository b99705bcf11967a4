\version "2.24.0"
\header {
  texidoc = "Segno, coda, da capo and fine are written as signs and words, with what playback needs
    to follow them."
}
% also write: musicxml
\score { { c'1 \repeat segno 2 { d'1 \volta 2 \fine \volta 1 e'1 } } }
\score { \repeat segno 2 { c'1 \mark \default d'1\segno \mark "Trio" e'1\varcoda } }
\score {
  { \repeat segno 2 { c'1 \alternative { { d'1 } { \section \sectionLabel "Coda" } } } e'1 }
}
