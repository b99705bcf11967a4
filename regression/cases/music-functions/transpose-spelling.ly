\version "2.24.0"
\header { texidoc = "The target's spelling decides between sharps and flats." }
triad = { c'4 e' g'2 }
{ \transpose c fis \triad \transpose c ges \triad }
