\version "2.24.0"
\header {
  texidoc = "A tuplet that starts in a quote keeps its whole bracket. One that has started before
    the quote has none."
}
\addQuote "oboe" {
  \tuplet 3/2 { c''4 d'' e'' } \tuplet 3/2 { f''4 e'' d'' }
  \tuplet 3/2 { c''4 b' a' } \tuplet 3/2 { g'4 a' b' }
}
{ \quoteDuring "oboe" { s2 s4*4/3 } r4*2/3 \tuplet 3/2 { g'4 f' e' } d'2 }
{ \tuplet 3/2 { e'4 f' g' } r4*2/3 \quoteDuring "oboe" { s4*4/3 s2 } \tuplet 3/2 { g'4 f' e' } }
{ \quoteDuring "oboe" s2 \tuplet 3/2 { g'4 f' e' } d'1 }
\new Voice { \cueDuring "oboe" #UP r2 \tuplet 3/2 { g'4 f' e' } d'1 }
