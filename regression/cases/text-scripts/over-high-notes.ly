\version "2.24.0"
\header { texidoc = "Text clears the later notes that it runs over." }
{ g'4^"sempre legato" a''' g' g' }
