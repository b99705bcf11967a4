\version "2.24.0"
\header {
  texidoc = "Ottava brackets follow each other directly, start on a rest or a skip, and end at the
    last note; an accidental is repeated under a new one."
}
{
  \ottava #1 cis'''4 d''' \ottava #2 cis''''4 e'''' | \ottava #-1 r4 f \ottava #0 cis''' s |
  \ottava #1 s4 c'''\startTrillSpan d'''\stopTrillSpan \ottava #0 c'' | \ottava #-2 c,1
}
