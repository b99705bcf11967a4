\version "2.24.0"
\header { texidoc = "Ornaments stand above the staff." }
{ a'4\trill a'\prall a'\mordent a'\turn a'\reverseturn a'\prallprall a'\prallmordent a'\haydnturn }
