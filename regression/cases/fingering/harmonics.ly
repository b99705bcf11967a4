\version "2.24.0"
\header { texidoc = "A harmonic in a chord has a diamond head and no dot." }
{ <d' g'\harmonic>2. r4 }
