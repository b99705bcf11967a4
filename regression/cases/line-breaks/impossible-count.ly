\version "2.24.0"
\header { texidoc = "A count of systems that is greater than the count of bars is reported." }
\paper { #(set-paper-size "a7") }
% expect warning: cannot find line breaking
\score { { c'1 d'1 } \layout { system-count = 5 } }
