\version "2.24.0"
\header { texidoc = "Ties span their text above and below, and are flatter when short." }
\markup { \undertie legato \overtie legato \undertie a \tied-lyric "che~in~a~alto" }
