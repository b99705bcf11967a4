\version "2.24.0"
\header { texidoc = "With textLengthOn, notes wait for the end of the text." }
{ \textLengthOn g'4^"sul ponticello" g'^"ordinario" \textLengthOff g'^"sul tasto" g' }
