\version "2.24.0"
\header { texidoc = "A fermata is centred over or under the rest." }
{ R1\fermata R1_\fermata }
