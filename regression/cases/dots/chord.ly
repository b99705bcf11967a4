\version "2.24.0"
\header { texidoc = "In a chord each dot gets a space of its own." }
{ \time 3/4 <e' g' b'>2. <g' a'>2. <f' g' a'>2. }
