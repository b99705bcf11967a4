\version "2.24.0"
\header { texidoc = "Marks widen their bars only while `\\markLengthOn` holds." }
{ \markLengthOn \tempo "Molto vivace" c''1 \tempo "Meno mosso" c'' \markLengthOff
  \tempo "Tempo primo" c'' \tempo "Lento" c'' c'' }
