\version "2.24.0"
\header {
  texidoc = "A quotation is taken from the first voice that has notes, not from those that come
    after it."
}
\addQuote "own" { \new Voice { c''4 d'' e'' f'' } }
\addQuote "split" { c''4 d'' << { e''4 f'' } \new Voice { g'4 a' } >> }
<<
  \new Staff \quoteDuring "own" { s1 }
  \new Staff \quoteDuring "split" { s1 }
>>
