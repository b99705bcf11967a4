\version "2.24.0"
\header { texidoc = "A line of the finest dashes is still a line." }
% also write: musicxml
{ \override DynamicTextSpanner.dash-period = #0.6 c''2\cresc d'' | e''1\f }
