\version "2.24.0"
\header { texidoc = "A pattern of two bars gets the double percent sign, even if the bars differ in length." }
\new Staff <<
  \new Voice \repeat percent 2 { g'2. a'2 }
  \new Voice \repeat unfold 2 { \time 3/4 s2. \time 2/4 s2 }
>>
