\version "2.24.0"
\header { texidoc = "At the written end, \\fine draws a final bar line and no word." }
{ d''2 b' g'1 \fine }
