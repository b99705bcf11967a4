\version "2.24.0"
\header { texidoc = "The heads of a rhythm in markup stand half a space above the line of its rests, with their stems up." }
{ g'1^\markup \rhythm { 4. r8 4~ 16 } }
