\version "2.24.0"
\header { texidoc = "With createKeyOnClefChange, the key follows each new clef." }
{ \set Staff.createKeyOnClefChange = ##t \key a \major a'1 \clef bass a }
