\version "2.24.0"
\header { texidoc = "Chord names with no staff get a part to stand on." }
% also write: musicxml
\chords { ees1:m }
