\version "2.24.0"
\header { texidoc = "With createKeyOnClefChange, the key follows a new clef." }
{ \key a \major a'2 \once \set Staff.createKeyOnClefChange = ##t \clef bass a }
