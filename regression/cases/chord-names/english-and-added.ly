\version "2.26.0"
\header { texidoc = "Roots are English whatever the input language, and added notes say so." }
\language "deutsch"
\chords { h1:m b:9^7 es:m11^7.9 \germanChords h/fis \englishChords h/fis }
