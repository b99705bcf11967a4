\version "2.24.0"
\header { texidoc = "A score of more than 100,000 whole notes is refused." }
% also write: musicxml
% expect error: limit reached
\score { \compressMMRests { \time 4/1 R\longa*25001 } }
