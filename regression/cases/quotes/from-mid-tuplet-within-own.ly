\version "2.24.0"
\header {
  texidoc = "The end of a tuplet whose start was not quoted leaves the player's bracket whole."
}
\addQuote "oboe" { \tuplet 3/2 { c''4 d'' e'' } \tuplet 3/2 { f''4 e'' d'' } }
{ \tuplet 3/2 { e'4 \quoteDuring "oboe" { s4 s s s s } f' g' a' } d'2 }
