\version "2.24.0"
\header { texidoc = "A bracket that never ends is reported." }
% expect warning: unterminated ligature
{ g'2 \[ a' b'1 }
