\version "2.24.0"
\header { texidoc = "\\section draws a double bar line, also within a measure." }
{ g'1 \section a'2 \section b' }
