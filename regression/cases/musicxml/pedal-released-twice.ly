\version "2.24.0"
\header { texidoc = "A pedal that is up is not released again." }
% also write: musicxml
% expect warning: cannot find start of piano pedal
{ c'4\sustainOn d'\sustainOff e'\sustainOff f' }
