\version "2.24.0"
\header { texidoc = "Only the rests within \\compressMMRests are compressed." }
{ \compressMMRests { R1*4 b'1 } R1*2 }
