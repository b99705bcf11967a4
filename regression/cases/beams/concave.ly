\version "2.24.0"
\header { texidoc = "A beam is level where an inner note comes nearer to it than both ends." }
{ e'8[ a' g' f'] f''[ c'' b' e''] }
