\version "2.24.0"
\header { texidoc = "Sharps, flats and their doubles follow the root letter; flats stand lower." }
\chords { fis2 bes gisis eeses fis:m7 bes:m7 }
