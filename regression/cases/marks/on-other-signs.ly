\version "2.24.0"
\header { texidoc = "break-align-symbols sets a mark over the time signature." }
{ \override Score.RehearsalMark.break-align-symbols = #'(time-signature) a'1 \key e \major \time 3/4 \mark \default b'2. }
