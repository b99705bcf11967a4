\version "2.24.0"
\header {
  texidoc = "The letter q repeats the last chord, even after a single note, without its fingerings."
}
\relative { <d'-1 f-3 a-5>4 q b'8 q q4 }
