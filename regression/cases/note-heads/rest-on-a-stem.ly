\version "2.24.0"
\header { texidoc = "A rest cannot share its stem with a note." }
% expect warning: cannot have note heads and rests together on a stem
\new Voice { << g'4 r4 >> a'2. }
