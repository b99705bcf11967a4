\version "2.24.0"
\header { texidoc = "With \\markLengthOn, bars widen so that tempos do not stack." }
{ \markLengthOn \tempo "Molto sostenuto" R1 \tempo "Poco a poco animato" R1 \tempo "Vivace" R1 }
