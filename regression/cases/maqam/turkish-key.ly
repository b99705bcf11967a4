\version "2.24.0"
\header { texidoc = "The key signature of hicaz on A." }
\include "turkish-makam.ly"
{ \key a \hicaz a'4 bfb' cb'' d'' e'' f'' g''2 }
