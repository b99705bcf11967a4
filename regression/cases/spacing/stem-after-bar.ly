\version "2.24.0"
\header { texidoc = "A downward stem after a bar line gets a little more room." }
{ \time 2/4 g'4 g' | e'' e'' | g' g' }
