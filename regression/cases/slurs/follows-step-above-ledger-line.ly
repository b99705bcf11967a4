\version "2.24.0"
\header {
  texidoc = "A slur that a staccato lifts at one end still falls with its notes from b'' to a''.
A step higher it is level."
}
{ b''4( a''-.) c'''( b''-.) }
