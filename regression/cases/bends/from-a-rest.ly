\version "2.24.0"
\header { texidoc = "A bend needs a note to start from; without one it is reported and not drawn." }
% expect warning: no note to start a string bend from
\new TabStaff { r4\^ g'4 a'\^ b' }
