\version "2.24.0"
\header { texidoc = "A fingering can be any markup." }
{ c''2\finger "4-3" c''\finger \markup \tied-lyric "2~1" }
