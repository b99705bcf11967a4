\version "2.24.0"
\header {
  texidoc = "A colon without a number repeats the last tremolo value, and gives eighths at first."
}
#(format #t "~s\n" (ly:music-property #{ : #} 'tremolo-type))
{ c'2: d':32 e': f':16 g'1: }
