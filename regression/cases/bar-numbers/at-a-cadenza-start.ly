\version "2.26.0"
\header { texidoc = "A number at a break within a cadenza that opens its bar is in parentheses." }
\paper { indent = 0 ragged-right = ##t }
{ g'1 \cadenzaOn a'4 b' \allowBreak \break c''4 b' \cadenzaOff a'1 }
