\version "2.24.0"
\header { texidoc = "A note that fills its bar stands a little further from the bar line." }
{ g'2 g' | g'1 | g'2 g' }
