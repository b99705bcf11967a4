\version "2.24.0"
\header {
  texidoc = "A pedal is written as signs or as a line, a change as a release and a press, and una
    corda as words."
}
% also write: musicxml
{
  c'2\sustainOn d'\sustainOn\sustainOff | e'2\sustainOff f'\unaCorda |
  \set Staff.pedalSustainStyle = #'bracket
  g'2\sustainOn a'\sostenutoOn | b'2\sustainOff\treCorde c''\sostenutoOff |
}
