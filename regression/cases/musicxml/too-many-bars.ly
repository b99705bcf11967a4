\version "2.24.0"
\header { texidoc = "A score of more than 100,000 bars is refused, however short they are." }
% also write: musicxml
% expect error: limit reached
\score { \compressMMRests { \time 1/8 R8*100002 } }
