\version "2.24.0"
\header { texidoc = "A value that names no engraver is shown in the warning as Scheme prints it." }
% expect warning: unknown translator: `#(1 2)'
% expect warning: cannot find: `#(1 2)'
\new Staff \with { \consists #'#(1 2) } { c'1 }
