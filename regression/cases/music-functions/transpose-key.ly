\version "2.24.0"
\header { texidoc = "Transposing moves the key too: E flat major, with no accidentals." }
\transpose c es \relative { \key c \major c'4 e f b }
