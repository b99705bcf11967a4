\version "2.24.0"
\header { texidoc = "From a head just past the middle line, an end stops short of a sign that it could only just clear." }
{ e'4_( c''_\turn) }
