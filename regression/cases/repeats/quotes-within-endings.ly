\version "2.24.0"
\header { texidoc = "An ending that quotes another part's ending has one bracket." }
\addQuote "oboe" { \repeat volta 2 { e'1 \alternative { { f'1 } { g'1 a' } } } b'1 }
{
  \repeat volta 2 { c''1 \alternative { { d''1 } { c''1 \quoteDuring "oboe" s1 } } }
  e''1
}
