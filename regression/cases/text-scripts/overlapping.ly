\version "2.24.0"
\header { texidoc = "Long texts take no horizontal room, and climb over one another." }
{ g'4^"sul ponticello" g'^"ordinario" g' g' }
