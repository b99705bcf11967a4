\version "2.24.0"
\header { texidoc = "A tremolo has a slash for each halving below the quarter." }
{ f'4:8 f':16 e'':32 e'':64 }
