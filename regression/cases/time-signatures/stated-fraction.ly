\version "2.24.0"
\header { texidoc = "A staff may show another fraction than the one that is counted." }
{ \time 3/4 \set Staff.timeSignatureFraction = 9/8 c''4 d'' e'' }
