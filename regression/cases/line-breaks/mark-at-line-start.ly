\version "2.24.0"
\header { texidoc = "A long mark at the start of a line does not stretch the music under it." }
\layout { ragged-right = ##t }
{ \textMark "Much longer than the two notes that it stands over" g'2 a' }
