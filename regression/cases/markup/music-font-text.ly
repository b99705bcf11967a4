\version "2.24.0"
\header { texidoc = "Dynamic letters, figures and fingerings come from the music font." }
\markup { \dynamic rfz \number 128 \finger 2-4 \figured-bass 65 \dynamic { \text ma p } }
