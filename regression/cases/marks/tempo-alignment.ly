\version "2.24.0"
\header { texidoc = "A tempo starts over a time signature, or else over the first note." }
{ \key ees \major \tempo "Grave" ees'1 g' \tempo "Più mosso" bes' bes' \time 3/4 \tempo "Allegro" ees''2. }
