\version "2.24.0"
\header { texidoc = "`\\general-align` sets any point of a markup at the reference point, along either axis." }
\markup \line { \hspace #16 \column { | \general-align #X #-1 left \general-align #X #0.5 most
  \general-align #X #2 beyond \left-align left } \general-align #Y #UP top
  \general-align #Y #0 middle }
