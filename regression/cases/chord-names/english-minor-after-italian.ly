\version "2.26.0"
\header { texidoc = "English names take back the space that Italian ones leave before a prefix." }
\chords { \italianChords c1:m fis:m \englishChords c:m fis:m }
