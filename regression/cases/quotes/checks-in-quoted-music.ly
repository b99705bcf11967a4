\version "2.24.0"
\header { texidoc = "The checks in music that is only quoted are not judged." }
\addQuote "oboe" { c''4 d'' e'' | f'' \barNumberCheck #7 g''1 }
\new Staff { \quoteDuring "oboe" { s1 } c'1 }
