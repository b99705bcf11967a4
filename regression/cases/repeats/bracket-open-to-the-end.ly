\version "2.26.0"
\header { texidoc = "A bracket that is never ended runs to the end of the music." }
{ g'1 \set Score.repeatCommands = #'((volta "1.")) a'1 b'1 }
