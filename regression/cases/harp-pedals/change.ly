\version "2.24.0"
\header { texidoc = "A ring marks the pedal that changes." }
{ g'1_\markup \harp-pedal "-ov-|--o^-" }
