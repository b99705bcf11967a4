\version "2.24.0"
\header { texidoc = "Of two heads in unison the dotted one goes to the right." }
<< { a'4. s8 a'4 s } \\ { a'4 s a'4. s8 } >>
