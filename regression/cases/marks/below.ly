\version "2.24.0"
\header { texidoc = "A mark that points down stands under the lowest staff." }
<< { b'1 \tweak direction #DOWN \mark \default c'' } { g'1 e' } >>
