\version "2.24.0"
\header { texidoc = "A figure moves up a pentatonic scale, and keeps to its notes." }
five = { d f g a c' }
figure = { d'8 f' g'4 }
{ \figure \modalTranspose d f \five \figure \modalTranspose d a \five \figure r2 }
