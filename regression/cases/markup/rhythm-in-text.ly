\version "2.24.0"
\header { texidoc = "A rhythm without a staff stands within a line of text." }
\markup { Play \rhythm { 8.[ 16] } as \rhythm { \tuplet 3/2 { 4 8 } } }
