\version "2.26.0"
\header { texidoc = "Of two voices that number an alternative differently, the first counts." }
\new Staff <<
  \repeat volta 3 { d''1 \alternative { \volta 1,2 e'' \volta 3 f'' } }
  \\
  \repeat volta 3 {
    g'1
    \alternative {
      \volta 2,1 a' % expect warning: discarding conflicting volta numbers
      \volta 3 b'
    }
  }
>>
