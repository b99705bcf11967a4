\version "2.24.0"
\header { texidoc = "Transposing music transposes its key." }
\transpose c ees { \key c \minor c'2 g' }
