\version "2.24.0"
\header { texidoc = "With the option crop, the music is also written without its margins, as PNG too." }
#(ly:set-option 'crop #t)
{ c'2 \tweak color #blue e' }
