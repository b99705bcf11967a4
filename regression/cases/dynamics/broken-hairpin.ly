\version "2.24.0"
\header { texidoc = "A broken hairpin stays open at the line end and resumes open." }
\paper { line-width = 70\mm indent = 0 }
{ g'1\< \break g' \break g'2 g'\f }
