\version "2.24.0"
\header { texidoc = "A script with a higher priority than text goes above the text." }
{ e''2^"ten."\fermata e''^"ten."\accent }
