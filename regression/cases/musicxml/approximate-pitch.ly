\version "2.26.0"
\header { texidoc = "A head of approximate pitch is written as its note." }
% also write: musicxml
% expect warning: the head style arrow in MusicXML
{ c''2 \approximatePitch a''2 }
