\version "2.24.0"
\header { texidoc = "A tie from a dotted note passes its dot." }
{ c''4.~ c''8 d''4.~ d''8 | f'2.~ f'4 }
