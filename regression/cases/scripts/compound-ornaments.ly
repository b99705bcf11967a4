\version "2.24.0"
\header { texidoc = "The ornaments with a lead-in or an ending." }
{ c''4\upprall c''\downprall c''\prallup c''\pralldown c''\upmordent c''\downmordent c''\lineprall
  c''\slashturn }
