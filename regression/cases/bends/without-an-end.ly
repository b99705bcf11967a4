\version "2.24.0"
\header { texidoc = "A bend that no note ends is reported and not drawn." }
% expect warning: unterminated
\new TabStaff { e'2 g'2\^ }
