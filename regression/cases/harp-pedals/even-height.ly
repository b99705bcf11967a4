\version "2.24.0"
\header { texidoc = "A diagram keeps its full height even with no divider and no pedal down." }
% expect warning: does not contain a divider
\markup \box \harp-pedal "--^----"
