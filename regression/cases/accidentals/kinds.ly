\version "2.24.0"
\header { texidoc = "Double flats to double sharps, and the natural, each have their sign." }
{ geses'4 aes' bis' cisis'' c''!1 }
