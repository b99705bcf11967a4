\version "2.24.0"
\header { texidoc = "Time signatures follow their own size, series and style." }
{
  \override Staff.TimeSignature.font-size = #3 \time 3/4 s2.
  \override Staff.TimeSignature.style = #'single-digit \time 5/8 s2 s8
  \override Staff.TimeSignature.style = #'numbered \override Staff.TimeSignature.font-size = #-3
    \time 2/2 s1
}
