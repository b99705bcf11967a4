\version "2.24.0"
\header { texidoc = "A diagram without seven pedals, or with its divider elsewhere, is drawn and reported." }
% expect warning: contains 6 pedals
% expect warning: contains dividers at positions
\markup \line { \harp-pedal "^v-|vv-" \harp-pedal "^v|-vv-^" }
